package pagewalk.kinds.translate.paging;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pagewalk.kinds.translate.AccessSteps;
import pagewalk.kinds.translate.AskedStep;
import pagewalk.kinds.translate.BoardQuestion;
import pagewalk.kinds.translate.ExamPart;
import pagewalk.kinds.translate.Outcomes;
import pagewalk.kinds.translate.TranslateProblem;
import pagewalk.kinds.translate.raw.HexDump;
import pagewalk.kinds.translate.raw.RawWalk;
import pagewalk.machine.mmu.Mmu;
import pagewalk.machine.mmu.Outcome;
import pagewalk.machine.mmu.RawTable;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.text.Text;

/** One access on a paged machine, as questions and as a worked answer. */
record PagedAccessSteps(MadeAccess made, Place place) implements AccessSteps {
  /**
   * Where an access stands among a problem's.
   *
   * @param beforeSwitch the machine as the last process left it, if this access follows a switch
   * @param firstSwitch whether no switch came earlier, so that this one is worth a question
   * @param onFaultAtStart how the first fault would be served, if it would
   */
  record Place(
      boolean first,
      boolean last,
      Optional<Mmu> beforeSwitch,
      boolean firstSwitch,
      List<Panel> onFaultAtStart) {}

  private static final int MOST_COLUMNS = 4;

  private PagedAccess context() {
    return made.context();
  }

  @Override
  public String name() {
    return context().name();
  }

  @Override
  public Outcome outcome() {
    return made.last().translation().outcome();
  }

  @Override
  public OptionalLong physical() {
    return made.last().translation().physical();
  }

  @Override
  public List<BoardQuestion> questionSteps() {
    List<BoardQuestion> questionSteps = new PagedQuestions(made).all(place.first());
    Optional<Mmu> beforeSwitch = place.beforeSwitch();
    boolean asked =
        beforeSwitch.isPresent()
            && place.firstSwitch()
            && context().tlb().isPresent()
            && context().isAsked(AskedStep.SWITCH);
    boolean flushed =
        !asked
            && beforeSwitch
                .filter(before -> !before.tlbs().equals(context().mmu().tlbs()))
                .isPresent();
    String opening =
        Text.sentences(flushed ? "The switch emptied the TLB." : "", Text.capital(name()) + ".");
    questionSteps.set(
        0,
        new BoardQuestion(
            questionSteps.get(0).question().after(opening), questionSteps.get(0).board()));
    if (asked) {
      questionSteps.add(
          0,
          new BoardQuestion(
              new TlbFillQuestions(context(), context().tlb().orElseThrow()).contextSwitch(),
              () ->
                  new Board(
                      List.of(
                          List.of(new AddressView(context()).whole(false)),
                          new TlbView(context(), beforeSwitch.orElseThrow()).all()))));
    }
    finalQuestions()
        .values()
        .forEach(question -> questionSteps.add(new BoardQuestion(question, this::recap)));
    return questionSteps;
  }

  private FinalQuestions ending() {
    return new FinalQuestions(context(), made.machine().start(), made.after());
  }

  private Map<String, Question> finalQuestions() {
    return place.last() && context().isAsked(AskedStep.FINAL) ? ending().all() : Map.of();
  }

  /** The accesses, and the machine as they found it. */
  private Board recap() {
    TranslateProblem problem = context().problem();
    String all =
        problem.requests().stream()
            .filter(request -> request.backwards().isEmpty())
            .map(request -> problem.describe(request, 1))
            .collect(Collectors.joining(", "));
    Panel heading =
        new Panel.Prose(
            "The accesses, and the tables as they were at the start",
            List.of(Cell.of(Text.capital(all) + ".")));
    return new Board(Stream.concat(Stream.of(List.of(heading)), givens().stream()).toList());
  }

  @Override
  public String working() {
    return Text.sentences(
        hit().map(hit -> hit ? "TLB hit." : "TLB miss.").orElse(""),
        context().translation().hit() ? "" : context().tableWalk().working(context()),
        made.served().map(fault -> new ServedFaultQuestions(context(), fault).working()).orElse(""),
        made.last().tableWalk().ending(made.last()).working(),
        made.cache().map(CacheLookup::working).orElse(""),
        made.value().map(value -> "The byte is 0x" + HexDump.digits(value) + ".").orElse(""),
        made.timeQuestion().map(question -> question.hints().because()).orElse(""));
  }

  @Override
  public Board solved() {
    AddressView view = new AddressView(made.last());
    return Board.of(
        view.cut(context().tableWalk().fields(context(), Byte.MAX_VALUE, true), true, reads()),
        view.physical());
  }

  @Override
  public Map<String, Cell> summary() {
    Map<String, Cell> cells = new LinkedHashMap<>();
    cells.put("page", Cell.of(context().page()));
    cells.put("offset", Cell.of(context().show(context().translation().offset())));
    hit()
        .ifPresent(
            hit -> cells.put("TLB", hit ? Cell.of("hit", Role.GOOD) : Cell.of("miss", Role.DIRTY)));
    if (hit().isPresent() || !(context().tableWalk() instanceof LinearWalk)) {
      cells.put("reads", Cell.of(String.valueOf(reads())));
    }
    if (made.machine().servesFaults()) {
      cells.put(
          "fault",
          made.served()
              .map(
                  fault ->
                      Cell.of(
                          fault
                              .service()
                              .victim()
                              .map(victim -> "evicts " + context().show(victim.page()))
                              .orElse("free frame"),
                          Role.DIRTY))
              .orElse(Cell.of("-", Role.QUIET)));
    }
    made.cache()
        .ifPresent(
            lookup ->
                cells.put(
                    "cache",
                    lookup.hit() ? Cell.of("hit", Role.GOOD) : Cell.of("miss", Role.DIRTY)));
    made.time().ifPresent(time -> cells.put("time", Cell.of(CostQuestions.show(time))));
    if (cells.size() > MOST_COLUMNS) {
      cells.keySet().removeAll(List.of("offset", "reads"));
    }
    cells.put(
        "outcome",
        Outcomes.cell(
            this,
            context().base(),
            context().tableWalk() instanceof RawWalk raw
                ? raw.faultName(context())
                : Outcomes.words(outcome())));
    return cells;
  }

  @Override
  public Optional<Boolean> hit() {
    return context().tlb().map(tlb -> context().translation().hit());
  }

  @Override
  public int reads() {
    return context().translation().reads().size();
  }

  @Override
  public List<ExamPart> parts() {
    List<ExamPart> parts = new ArrayList<>();
    context()
        .tlb()
        .ifPresent(
            tlb ->
                parts.add(
                    new ExamPart(
                        ExamPart.TLB, new TlbQuestions(context(), tlb).forExam(), this::givens)));
    parts.add(new ExamPart(ExamPart.ADDRESS, made.address(AccessQuestions::forExam), this::givens));
    DataQuestions data = new DataQuestions(made.last());
    made.cache()
        .ifPresent(
            lookup -> {
              Supplier<List<List<Panel>>> cache =
                  () ->
                      List.of(
                          List.of(
                              new CacheLookup(
                                      made.machine().cache().orElseThrow(), 0, context().base())
                                  .table(false)));
              if (lookup.cache().setBits() > 0) {
                parts.add(new ExamPart(ExamPart.CACHE.get(0), data.set(lookup), cache));
              }
              parts.add(new ExamPart(ExamPart.CACHE.get(1), data.tag(lookup), cache));
              parts.add(new ExamPart(ExamPart.CACHE.get(2), data.lookUp(lookup, true), cache));
            });
    if (context().isAsked(AskedStep.READS)) {
      parts.add(new ExamPart("trips", new CostQuestions(context()).reads(), this::givens));
    }
    made.timeQuestion()
        .ifPresent(question -> parts.add(new ExamPart("time", question, this::givens)));
    finalQuestions().forEach((id, question) -> parts.add(new ExamPart(id, question, this::givens)));
    return parts;
  }

  @Override
  public JsonObject figures() {
    return made.figures();
  }

  @Override
  public JsonObject finalFigures() {
    return place.last() && (made.machine().servesFaults() || context().isAsked(AskedStep.FINAL))
        ? ending().figures()
        : new JsonObject();
  }

  @Override
  public Optional<Board> dump() {
    TableWalk tableWalk = context().tableWalk();
    return tableWalk.table() instanceof RawTable
        ? Optional.of(
            tableWalk instanceof RawWalk raw
                ? raw.dump(context())
                : new Board(List.of(tableWalk.whole(context()))))
        : Optional.empty();
  }

  /** The tables as an exam shows them, in rows. */
  private List<List<Panel>> givens() {
    PagedAccess start = context().on(made.machine().start()).unguided();
    List<Panel> tlbs = new TlbView(start, start.mmu()).all();
    List<Panel> tables = start.tableWalk().whole(start);
    List<List<Panel>> rows =
        new ArrayList<>(
            tlbs.size() > 1
                ? List.of(tlbs, tables)
                : List.of(Stream.concat(tlbs.stream(), tables.stream()).toList()));
    rows.add(start.tableWalk().footer(start, 0));
    rows.add(place.onFaultAtStart());
    return rows;
  }

  @Override
  public Optional<Mapping> mapping() {
    return Optional.of(
        new Mapping(context().translation().slot(), context().geometry().pageSize()));
  }
}
