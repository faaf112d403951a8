package pagewalk.kinds.translate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Panel;
import pagewalk.sim.mmu.Outcome;
import pagewalk.sim.mmu.Tlb;
import pagewalk.sim.mmu.Translation;

/**
 * Lays out the questions of one access, each with a board that shows only what is known by then.
 */
final class PagedTurns {
  private final Context context;
  private final Translation translation;
  private final Route route;
  private final AddressView address;
  private final TlbView tlbView;
  private final List<Turn> turns = new ArrayList<>();
  private boolean pageKnown;
  private boolean offsetKnown;
  private int legsDone;
  private int reads;

  PagedTurns(Context context) {
    this.context = context;
    this.translation = context.translation();
    this.route = context.route();
    this.address = new AddressView(context);
    this.tlbView = new TlbView(context, context.mmu());
  }

  /** The cut is asked for once in a puzzle, on its {@code first} access. */
  List<Turn> all(boolean first) {
    split(first);
    context.tlb().ifPresent(this::lookUp);
    if (!translation.hit()) {
      for (Route.Leg leg : route.legs(context)) {
        reads = leg.reads();
        ask(leg.question(), leg.panels());
        legsDone++;
      }
    }
    if (translation.hit() || !route.namesFault(context)) {
      finish();
    }
    context
        .tlb()
        .filter(tlb -> !translation.hit() && translation.outcome() == Outcome.OK)
        .ifPresent(this::fill);
    EntryQuestions entry = new EntryQuestions(context);
    if (context.isAsked(Stage.BITS) && route.hasBits()) {
      ask(entry.bits(), this::arrival);
    }
    if (context.isAsked(Stage.READS)) {
      // The running count would be the answer.
      turns.add(
          new Turn(
              entry.reads(), () -> new Board(List.of(List.of(address.whole(false)), arrival()))));
    }
    return turns;
  }

  private void split(boolean first) {
    SplitQuestions split = new SplitQuestions(translation, context.base());
    Optional<LinearRoute> open =
        route instanceof LinearRoute linear && context.tlb().isEmpty()
            ? Optional.of(linear)
            : Optional.empty();
    Supplier<List<Panel>> before =
        () ->
            open.map(linear -> List.<Panel>of(linear.panel(context, false, false)))
                .orElseGet(this::opening);
    if (first && context.isAsked(Stage.SPLIT)) {
      turns.add(
          new Turn(
              split.split(), () -> new Board(List.of(List.of(address.whole(true)), before.get()))));
    }
    if (context.isAsked(Stage.PAGE) && (route.needsPage() || context.tlb().isPresent())) {
      if (open.isPresent()) {
        Rows rows = open.get().rows(context);
        ask(
            split.page(rows.moves("page", context.base()), rows.isComplete()),
            () -> List.of(open.get().panel(context, false, true)));
      } else {
        ask(split.page(List.of(), false), before);
      }
      pageKnown = true;
    }
    if (context.isAsked(Stage.OFFSET)) {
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
    if (tlb.shape().sets() > 1 && context.isAsked(Stage.SET)) {
      ask(questions.set(), tlbView::all);
    }
    if (tlb.shape().sets() > 1 && context.isAsked(Stage.TAG)) {
      ask(questions.tag(), tlbView::all);
    }
    if (context.isAsked(Stage.TLB)) {
      ask(questions.lookup(), tlbView::all);
    }
  }

  private void finish() {
    EntryQuestions entry = new EntryQuestions(context);
    reads = legsDone > 0 || context.isAsked(Stage.TLB) ? translation.reads().size() : 0;
    boolean checking = context.isAsked(Stage.CHECK) && route.hasBits();
    if (checking) {
      ask(entry.check(), this::arrival);
    }
    if (!checking || translation.outcome() == Outcome.OK) {
      ask(entry.address(checking || !route.canFault(context)), this::arrival);
    }
  }

  private void fill(Tlb tlb) {
    TlbUpkeep questions = new TlbUpkeep(context, tlb);
    Optional<Tlb.Line> leaving = context.mmu().displaced(translation);
    reads = translation.reads().size();
    if (leaving.isPresent() && tlb.shape().ways() > 1 && context.isAsked(Stage.VICTIM)) {
      ask(
          questions.victim(leaving.get()),
          () -> besideTlb(tlbView.serving(Optional.empty(), true)));
    } else if (leaving.isEmpty() || !TlbView.showsM(context)) {
      Turn last = turns.remove(turns.size() - 1);
      turns.add(new Turn(last.question().then(questions.fill()), last.board()));
    }
    if (leaving.isPresent() && TlbView.showsM(context)) {
      ask(
          context.isAsked(Stage.NEEDS_COPY)
              ? questions.needsCopy(leaving.get())
              : questions.copy(leaving.get()),
          () -> besideTlb(tlbView.serving(leaving, false)));
    }
  }

  private List<Panel> arrival() {
    if (context.tlb().isEmpty()) {
      return route.arrival(context);
    }
    Optional<Tlb.Line> hit = context.tlb().get().find(translation.slot());
    if (hit.isPresent()) {
      return List.of(tlbView.serving(hit.filter(any -> context.isAsked(Stage.TLB)), false));
    }
    List<Panel> tables = route.arrival(context);
    return tables.size() > 1 || route instanceof DumpRoute
        ? tables
        : besideTlb(tlbView.serving(Optional.empty(), false));
  }

  private List<Panel> besideTlb(Panel tlb) {
    List<Panel> tables = route.arrival(context);
    return route instanceof DumpRoute ? List.of(tlb) : List.of(tlb, tables.get(tables.size() - 1));
  }

  private void ask(Question question, Supplier<List<Panel>> panels) {
    // A puzzle that asks for no steps gives none away either, as in an exam.
    Panel top =
        context.walk().asks().isEmpty() && route.hasBits()
            ? address.whole(false)
            : address.cut(route.fields(context, legsDone, pageKnown), offsetKnown, reads);
    turns.add(new Turn(question, () -> new Board(List.of(List.of(top), panels.get()))));
  }
}
