package pagewalk.kinds.translate.segment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import pagewalk.kinds.translate.AccessSteps;
import pagewalk.kinds.translate.AskedStep;
import pagewalk.kinds.translate.Base;
import pagewalk.kinds.translate.BoardQuestion;
import pagewalk.kinds.translate.ExamPart;
import pagewalk.kinds.translate.Outcomes;
import pagewalk.kinds.translate.TranslateProblem;
import pagewalk.kinds.translate.paging.AddressView;
import pagewalk.kinds.translate.paging.EntryQuestions;
import pagewalk.kinds.translate.paging.LinearWalk;
import pagewalk.kinds.translate.paging.PagedAccess;
import pagewalk.kinds.translate.paging.SplitQuestions;
import pagewalk.kinds.translate.paging.TableRows;
import pagewalk.machine.mmu.Access;
import pagewalk.machine.mmu.Mmu;
import pagewalk.machine.mmu.Outcome;
import pagewalk.machine.mmu.Segment;
import pagewalk.machine.mmu.Slot;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Hue;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.text.Numbers;
import pagewalk.text.Text;

/** One access through a segment, and then through the segment's page table if it has one. */
record SegmentAccessSteps(TranslateProblem problem, SegmentAccess access) implements AccessSteps {
  private static final Hue SEGMENT_HUE = Hue.level(1);

  @Override
  public String name() {
    return problem.describe(
        access.request(),
        access.machine().addressBits() == Long.SIZE && !access.isPacked()
            ? bits()
            : access.machine().addressBits());
  }

  private int bits() {
    return Math.max(1, Long.SIZE - Long.numberOfLeadingZeros(access.request().access().address()));
  }

  /** The rest of the way, if the segment is paged and lets the access in. */
  private Optional<PagedAccess> paged() {
    return throughTable().filter(any -> access.outcome() == Outcome.OK);
  }

  private Optional<PagedAccess> throughTable() {
    return access
        .segment()
        .flatMap(Segment::pages)
        .map(
            pages -> {
              Mmu mmu = new Mmu(access.machine().paging().orElseThrow(), pages, List.of());
              return new PagedAccess(
                  problem,
                  new LinearWalk(pages),
                  mmu,
                  mmu.translate(new Access(1, access.operation(), access.offset())),
                  name(),
                  Optional.empty(),
                  false,
                  0,
                  List.of());
            });
  }

  @Override
  public Outcome outcome() {
    return paged().map(context -> context.translation().outcome()).orElse(access.outcome());
  }

  @Override
  public OptionalLong physical() {
    return paged().map(context -> context.translation().physical()).orElse(access.sum());
  }

  @Override
  public List<BoardQuestion> questionSteps() {
    SegmentQuestions questions = new SegmentQuestions(access);
    boolean paging = access.machine().paging().isPresent();
    List<BoardQuestion> questionSteps = new ArrayList<>();
    int known = 0;
    if (access.isPacked() && problem.isAsked(AskedStep.SEGMENT)) {
      questionSteps.add(turn(questions.segment(), known++, List.of(segments(false, true))));
    }
    List<Panel> table = List.of(segments(known > 0, false));
    if (access.isPacked() && !paging && problem.isAsked(AskedStep.OFFSET)) {
      questionSteps.add(turn(questions.offset(), known, table));
      known = 2;
    }
    boolean checking = problem.isAsked(AskedStep.CHECK);
    if (checking) {
      questionSteps.add(turn(questions.check(), known, table));
    }
    if (paged().isPresent()) {
      questionSteps.addAll(throughPages(paged().get(), known, table.get(0)));
    } else if (!checking || access.outcome() == Outcome.OK) {
      questionSteps.add(turn(questions.address(checking), known, table));
    }
    questionSteps.set(
        0,
        new BoardQuestion(
            questionSteps.get(0).question().after(Text.capital(name()) + "."),
            questionSteps.get(0).board()));
    return questionSteps;
  }

  private List<BoardQuestion> throughPages(PagedAccess context, int known, Panel segments) {
    LinearWalk tableWalk = (LinearWalk) context.tableWalk();
    List<BoardQuestion> questionSteps = new ArrayList<>();
    boolean picking = problem.isAsked(AskedStep.PAGE);
    if (picking) {
      TableRows rows = tableWalk.rows(context);
      questionSteps.add(
          turn(
              new SplitQuestions(context.translation(), problem.base())
                  .pageWithin(rows.moves("page", problem.base()), rows.isComplete()),
              known,
              List.of(segments, pages(tableWalk.panel(context, false, true)))));
    }
    questionSteps.add(
        turn(
            new EntryQuestions(context).address(false),
            picking ? 2 : known,
            List.of(segments, pages(tableWalk.panel(context, picking, false)))));
    return questionSteps;
  }

  private Panel pages(Panel.Table table) {
    return new Panel.Table(
        "Pages of " + access.name(), "", table.columns(), table.rows(), table.current());
  }

  private BoardQuestion turn(Question question, int known, List<Panel> tables) {
    return new BoardQuestion(question, () -> new Board(List.of(List.of(address(known)), tables)));
  }

  /** The address, with the values of its first {@code known} fields. */
  private Panel address(int known) {
    SegmentMachine machine = access.machine();
    Base base = problem.base();
    if (!access.isPacked() && machine.paging().isEmpty()) {
      return new Panel.Prose(
          Text.capital(name()),
          List.of(
              Cell.of(
                  Text.capital(access.name()) + ", offset " + base.show(access.offset()) + ".",
                  Role.STRONG)));
    }
    List<Panel.Field> fields =
        new ArrayList<>(
            List.of(
                AddressView.field(
                    "segment",
                    access.number(),
                    machine.segmentBits().orElse(1),
                    known > 0 || !access.isPacked(),
                    Base.DECIMAL,
                    SEGMENT_HUE)));
    machine
        .paging()
        .ifPresentOrElse(
            geometry -> {
              fields.add(
                  AddressView.field(
                      "page",
                      geometry.page(access.offset()),
                      geometry.pageBits(),
                      known > 1,
                      base,
                      Hue.level(0)));
              fields.add(
                  AddressView.field(
                      "offset",
                      geometry.offset(access.offset()),
                      geometry.offsetBits(),
                      known > 2,
                      base,
                      Hue.OFFSET));
            },
            () ->
                fields.add(
                    AddressView.field(
                        "offset",
                        access.offset(),
                        machine.offsetBits(),
                        known > 1,
                        base,
                        Hue.OFFSET)));
    String legend =
        machine.addressBits()
            + "-bit addresses"
            + machine
                .paging()
                .map(geometry -> ", pages of " + Numbers.bytes(geometry.pageSize()))
                .orElse("");
    return new Panel.Address(Text.capital(name()), legend, fields, List.of());
  }

  Panel segments(boolean found, boolean picking) {
    List<String> columns = new ArrayList<>(List.of("segment", "base", "limit", "prot", "grows"));
    List<List<Cell>> rows = new ArrayList<>();
    for (Segment segment : access.table()) {
      rows.add(
          new ArrayList<>(
              List.of(
                  Cell.of(String.valueOf(rows.size()), Role.STRONG)
                      .in(SEGMENT_HUE)
                      .playing(picking ? "segment " + rows.size() : ""),
                  Cell.of(problem.base().show(segment.base())),
                  Cell.of(problem.base().show(segment.limit())),
                  Cell.of(segment.protection()),
                  segment.growsDown() ? Cell.of("down", Role.CHANGED) : Cell.of("up"))));
    }
    for (String unused :
        List.of(
            access.table().stream().anyMatch(Segment::growsDown) ? "" : "grows",
            access.machine().paging().isPresent() ? "base" : "")) {
      int column = columns.indexOf(unused);
      if (column >= 0) {
        columns.remove(column);
        rows.forEach(row -> row.remove(column));
      }
    }
    String title =
        problem.hasSeveralProcesses()
            ? "Segments of process " + access.request().access().pid()
            : "Segment table";
    return new Panel.Table(
        title,
        "limit = size in bytes",
        columns,
        rows,
        found && access.segment().isPresent() ? (int) access.number() : -1);
  }

  @Override
  public String working() {
    return paged()
        .map(context -> access.verdict() + " " + new EntryQuestions(context).working())
        .orElseGet(access::working);
  }

  @Override
  public Board solved() {
    return Board.of(
        address(Integer.MAX_VALUE),
        paged()
            .map(context -> new AddressView(context).physical())
            .orElseGet(() -> segments(true, false)));
  }

  @Override
  public Map<String, Cell> summary() {
    Map<String, Cell> cells = new LinkedHashMap<>();
    cells.put("segment", Cell.of(Long.toUnsignedString(access.number())));
    cells.put("offset", Cell.of(problem.base().show(access.offset())));
    cells.put("outcome", Outcomes.cell(this, problem.base(), Outcomes.words(outcome())));
    return cells;
  }

  @Override
  public List<ExamPart> parts() {
    return List.of(new ExamPart(ExamPart.ADDRESS, forExam(), this::givens));
  }

  private Question forExam() {
    Question plain = new SegmentQuestions(access).address(false);
    List<String> distractors =
        access.segment().stream()
            .map(segment -> Numbers.hex(segment.base() + access.offset()))
            .toList();
    // The faults on offer must not say which check fails.
    return paged()
        .map(context -> new EntryQuestions(context).forExam())
        .orElse(
            new Question(
                plain.text(),
                access.machine().paging().isPresent() ? Outcomes.FAULTS : plain.choices(),
                plain.radix(),
                plain.judge(),
                plain.hints(),
                distractors));
  }

  private List<List<Panel>> givens() {
    Stream<Panel> pages =
        throughTable().stream()
            .map(context -> pages(((LinearWalk) context.tableWalk()).panel(context, false, false)));
    return List.of(Stream.concat(Stream.of(segments(false, false)), pages).toList());
  }

  @Override
  public Optional<Mapping> mapping() {
    return access.machine().paging().isPresent()
        ? Optional.empty()
        : Optional.of(new Mapping(new Slot(access.request().access().pid(), access.number()), 1));
  }
}
