package pagewalk.kinds.translate.paging;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import pagewalk.kinds.translate.AskedStep;
import pagewalk.kinds.translate.BoardQuestion;
import pagewalk.kinds.translate.Outcomes;
import pagewalk.kinds.translate.raw.DumpWalk;
import pagewalk.machine.mmu.Outcome;
import pagewalk.machine.mmu.Tlb;
import pagewalk.machine.mmu.Translation;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.text.Text;

/**
 * Lays out the questions of one access, each with a board that shows only what is known by then.
 */
final class PagedQuestions {
  private final MadeAccess made;
  private final PagedAccess context;
  private final Translation translation;
  private final TableWalk tableWalk;
  private final AddressView address;
  private final TlbView tlbView;
  private final List<BoardQuestion> questionSteps;
  private final boolean isFirstTry;
  private boolean pageKnown;
  private boolean offsetKnown;
  private int stepsDone;
  private int reads;

  PagedQuestions(MadeAccess made) {
    this(made, made.context(), new ArrayList<>());
  }

  private PagedQuestions(MadeAccess made, PagedAccess context, List<BoardQuestion> questionSteps) {
    this.made = made;
    this.questionSteps = questionSteps;
    isFirstTry =
        made.served().isEmpty() || context.translation().equals(made.context().translation());
    this.context = context;
    this.translation = context.translation();
    this.tableWalk = context.tableWalk();
    this.address = new AddressView(context);
    this.tlbView = new TlbView(context, context.mmu());
  }

  /** The cut is asked for once in a puzzle, on its {@code first} access. */
  List<BoardQuestion> all(boolean first) {
    split(first);
    context.tlb().ifPresent(this::lookUp);
    if (!translation.hit()) {
      for (TableWalk.WalkStep step : tableWalk.steps(context)) {
        reads = step.reads();
        ask(step.question(), step.panels());
        stepsDone++;
      }
    }
    if (translation.hit() || !tableWalk.namesFault(context)) {
      finish();
    }
    made.served().map(this::serve).orElse(this).afterAddress();
    return questionSteps;
  }

  /**
   * Asks how a fault is served and where the access then goes, and gives the questions of that
   * second try.
   */
  private PagedQuestions serve(ServedFault fault) {
    ServedFaultQuestions questions = new ServedFaultQuestions(context, fault);
    PagedQuestions retry = new PagedQuestions(made, fault.retry(), questionSteps);
    retry.pageKnown = pageKnown;
    retry.offsetKnown = offsetKnown;
    retry.stepsDone = stepsDone;
    retry.reads = reads;
    if (!context.isAsked(AskedStep.EVICT)) {
      ask(made.address(ending -> ending.address(false)), this::arrival);
      return retry;
    }
    boolean asksWriteBack =
        fault.service().victim().isPresent() && context.isAsked(AskedStep.WRITE_BACK);
    ask(questions.frame().then(asksWriteBack ? "" : questions.mending()), this::arrival);
    if (asksWriteBack) {
      ask(questions.writeBack().then(questions.mending()), this::arrival);
    }
    retry.ask(
        made.address(ending -> ending.address(fault.retry().translation().outcome() == Outcome.OK))
            .after("The access is made again."),
        retry::arrival);
    return retry;
  }

  private void afterAddress() {
    AccessQuestions ending = tableWalk.ending(context);
    if (context.isAsked(AskedStep.REASON)) {
      ending.reason().ifPresent(question -> ask(question, this::arrival));
    }
    context
        .tlb()
        .filter(tlb -> !translation.hit() && translation.outcome() == Outcome.OK)
        .ifPresent(this::fill);
    if (context.isAsked(AskedStep.BITS) && tableWalk.hasBits()) {
      ask(ending.bits(), this::arrival);
    }
    // The running count of reads would be the answer.
    Supplier<Board> uncounted = () -> new Board(List.of(List.of(address.whole(false)), arrival()));
    if (context.isAsked(AskedStep.READS)) {
      questionSteps.add(new BoardQuestion(new CostQuestions(context).reads(), uncounted));
    }
    made.cache().ifPresent(this::lookInCache);
    made.memoryByte()
        .filter(any -> context.isAsked(AskedStep.BYTE))
        .ifPresent(
            value -> {
              long physical = made.sought().orElseThrow();
              questionSteps.add(
                  new BoardQuestion(
                      new DataQuestions(context).memoryByte(physical, value),
                      () ->
                          Board.of(
                              address.physical(), DataQuestions.around(made.memory(), physical))));
            });
    made.timeQuestion()
        .filter(any -> context.isAsked(AskedStep.TIME))
        .ifPresent(question -> questionSteps.add(new BoardQuestion(question, this::timing)));
  }

  /** What the access did, and what each thing takes. */
  private Board timing() {
    PagedAccess first = made.context();
    String story =
        Text.sentences(
            first.tlb().isEmpty()
                ? ""
                : first.translation().hit() ? "It hit the TLB." : "It missed the TLB.",
            first.translation().hit()
                ? ""
                : "Its walk made "
                    + Text.count(first.translation().reads().size(), "table read")
                    + ".",
            made.served().map(fault -> new ServedFaultQuestions(first, fault).working()).orElse(""),
            made.cache().map(CacheLookup::working).orElse(""),
            translation.outcome() == Outcome.OK
                ? ""
                : "It ended in a " + Outcomes.words(translation.outcome()) + ".");
    return Board.of(
        new Panel.Prose(Text.capital(context.name()), List.of(Cell.of(story))),
        new Panel.Prose(
            "What things take",
            List.of(
                Cell.of(
                    CostQuestions.describe(
                        made.machine().times().orElseThrow(), context.tlb().isPresent()),
                    Role.STRONG))));
  }

  private void lookInCache(CacheLookup lookup) {
    DataQuestions questions = new DataQuestions(context);
    boolean fields = context.isAsked(AskedStep.CACHE_FIELDS);
    BiConsumer<Question, Integer> ask =
        (question, known) ->
            questionSteps.add(
                new BoardQuestion(
                    question, () -> Board.of(lookup.fields(known), lookup.table(known > 1))));
    if (fields) {
      ask.accept(questions.offset(lookup), 0);
      if (lookup.cache().setBits() > 0) {
        ask.accept(questions.set(lookup), 1);
      }
      ask.accept(questions.tag(lookup), 2);
    }
    if (context.isAsked(AskedStep.CACHE)) {
      ask.accept(questions.lookUp(lookup, context.isAsked(AskedStep.BYTE)), fields ? 3 : 0);
    }
  }

  private void split(boolean first) {
    SplitQuestions split = new SplitQuestions(translation, context.base());
    Optional<LinearWalk> open =
        tableWalk instanceof LinearWalk linear && context.tlb().isEmpty()
            ? Optional.of(linear)
            : Optional.empty();
    Supplier<List<Panel>> before =
        () ->
            open.map(linear -> List.<Panel>of(linear.panel(context, false, false)))
                .orElseGet(this::opening);
    if (first && context.isAsked(AskedStep.SPLIT)) {
      questionSteps.add(
          new BoardQuestion(
              split.split(), () -> new Board(List.of(List.of(address.whole(true)), before.get()))));
    }
    if (context.isAsked(AskedStep.PAGE) && (tableWalk.needsPage() || context.tlb().isPresent())) {
      if (open.isPresent()) {
        TableRows rows = open.get().rows(context);
        ask(
            split.page(rows.moves("page", context.base()), rows.isComplete()),
            () -> List.of(open.get().panel(context, false, true)));
      } else {
        ask(split.page(List.of(), false), before);
      }
      pageKnown = true;
    }
    if (context.isAsked(AskedStep.OFFSET)) {
      ask(split.offset(), open.isPresent() ? this::arrival : before);
      offsetKnown = true;
    }
  }

  /** What shows before anything has been read. */
  private List<Panel> opening() {
    return context.tlb().isPresent() ? tlbView.all() : List.of();
  }

  private void lookUp(Tlb tlb) {
    TlbQuestions questions = new TlbQuestions(context, tlb);
    if (tlb.shape().sets() > 1 && context.isAsked(AskedStep.SET)) {
      ask(questions.set(), tlbView::all);
    }
    if (tlb.shape().sets() > 1 && context.isAsked(AskedStep.TAG)) {
      ask(questions.tag(), tlbView::all);
    }
    if (context.isAsked(AskedStep.TLB)) {
      ask(questions.lookup(), tlbView::all);
    }
  }

  private void finish() {
    reads = stepsDone > 0 || context.isAsked(AskedStep.TLB) ? translation.reads().size() : 0;
    Optional<Question> check =
        tableWalk
            .ending(context)
            .check()
            .filter(any -> context.isAsked(AskedStep.CHECK) && tableWalk.hasBits());
    check.ifPresent(question -> ask(question, this::arrival));
    if (made.served().isEmpty() && (check.isEmpty() || translation.outcome() == Outcome.OK)) {
      ask(
          made.address(
              ending ->
                  ending.address(
                      check.isPresent()
                          || (!tableWalk.canFault(context) && !made.machine().servesFaults()))),
          this::arrival);
    }
  }

  private void fill(Tlb tlb) {
    TlbFillQuestions questions = new TlbFillQuestions(context, tlb);
    Optional<Tlb.Line> leaving = context.mmu().displaced(translation);
    reads = translation.reads().size();
    if (leaving.isPresent() && tlb.shape().ways() > 1 && context.isAsked(AskedStep.VICTIM)) {
      ask(
          questions.victim(leaving.get()),
          () -> besideTlb(tlbView.serving(Optional.empty(), true)));
    } else if (leaving.isEmpty() || !TlbView.showsM(context)) {
      BoardQuestion last = questionSteps.remove(questionSteps.size() - 1);
      questionSteps.add(new BoardQuestion(last.question().then(questions.fill()), last.board()));
    }
    if (leaving.isPresent() && TlbView.showsM(context)) {
      ask(
          context.isAsked(AskedStep.NEEDS_COPY)
              ? questions.needsCopy(leaving.get())
              : questions.copy(leaving.get()),
          () -> besideTlb(tlbView.serving(leaving, false)));
    }
  }

  private List<Panel> arrival() {
    if (context.tlb().isEmpty()) {
      return tableWalk.arrival(context);
    }
    Optional<Tlb.Line> hit = context.tlb().get().find(translation.slot());
    if (hit.isPresent()) {
      return List.of(tlbView.serving(hit.filter(any -> context.isAsked(AskedStep.TLB)), false));
    }
    List<Panel> tables = tableWalk.arrival(context);
    return tables.size() > 1 || tableWalk instanceof DumpWalk
        ? tables
        : besideTlb(tlbView.serving(Optional.empty(), false));
  }

  private List<Panel> besideTlb(Panel tlb) {
    List<Panel> tables = tableWalk.arrival(context);
    return tableWalk instanceof DumpWalk
        ? List.of(tlb)
        : List.of(tlb, tables.get(tables.size() - 1));
  }

  private void ask(Question question, Supplier<List<Panel>> panels) {
    // A puzzle that asks for no steps gives none away either, as in an exam.
    Panel top =
        !context.problem().isGuided() && tableWalk.hasBits()
            ? address.whole(false)
            : address.cut(tableWalk.fields(context, stepsDone, pageKnown), offsetKnown, reads);
    int read = reads;
    questionSteps.add(
        new BoardQuestion(
            question,
            () ->
                new Board(
                    List.of(
                        List.of(top),
                        panels.get(),
                        tableWalk.footer(context, read),
                        isFirstTry ? context.onFault() : List.of()))));
  }
}
