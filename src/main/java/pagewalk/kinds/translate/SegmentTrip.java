package pagewalk.kinds.translate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.sim.mmu.Access;
import pagewalk.sim.mmu.Mmu;
import pagewalk.sim.mmu.Outcome;
import pagewalk.sim.mmu.Segment;
import pagewalk.text.Numbers;
import pagewalk.text.Text;

/** One access through a segment, and then through the segment's page table if it has one. */
record SegmentTrip(Walk walk, SegmentAccess access) implements Trip {
  @Override
  public String name() {
    return walk.describe(
        access.request(),
        access.machine().addressBits() == Long.SIZE && !access.isPacked()
            ? bits()
            : access.machine().addressBits());
  }

  private int bits() {
    return Math.max(1, Long.SIZE - Long.numberOfLeadingZeros(access.request().access().address()));
  }

  /** The rest of the way, if the segment is paged and lets the access in. */
  private Optional<Context> paged() {
    return throughTable().filter(any -> access.outcome() == Outcome.OK);
  }

  private Optional<Context> throughTable() {
    return access
        .segment()
        .flatMap(Segment::pages)
        .map(
            pages -> {
              Mmu mmu = new Mmu(access.machine().paging().orElseThrow(), pages, List.of());
              return new Context(
                  walk,
                  new LinearRoute(pages),
                  mmu,
                  mmu.translate(new Access(1, access.operation(), access.offset())),
                  name(),
                  Optional.empty(),
                  false,
                  0);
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
  public List<Turn> turns() {
    SegmentQuestions questions = new SegmentQuestions(access);
    boolean paging = access.machine().paging().isPresent();
    List<Turn> turns = new ArrayList<>();
    int known = 0;
    if (access.isPacked() && walk.isAsked(Stage.SEGMENT)) {
      turns.add(turn(questions.segment(), known++, List.of(segments(false, true))));
    }
    List<Panel> table = List.of(segments(known > 0, false));
    if (access.isPacked() && !paging && walk.isAsked(Stage.OFFSET)) {
      turns.add(turn(questions.offset(), known, table));
      known = 2;
    }
    boolean checking = walk.isAsked(Stage.CHECK);
    if (checking) {
      turns.add(turn(questions.check(), known, table));
    }
    if (paged().isPresent()) {
      turns.addAll(throughPages(paged().get(), known, table.get(0)));
    } else if (!checking || access.outcome() == Outcome.OK) {
      turns.add(turn(questions.address(checking), known, table));
    }
    turns.set(
        0,
        new Turn(turns.get(0).question().after(Text.capital(name()) + "."), turns.get(0).board()));
    return turns;
  }

  private List<Turn> throughPages(Context context, int known, Panel segments) {
    LinearRoute route = (LinearRoute) context.route();
    List<Turn> turns = new ArrayList<>();
    boolean picking = walk.isAsked(Stage.PAGE);
    if (picking) {
      Rows rows = route.rows(context);
      turns.add(
          turn(
              new SplitQuestions(context.translation(), walk.base())
                  .pageWithin(rows.moves("page", walk.base()), rows.isComplete()),
              known,
              List.of(segments, pages(route.panel(context, false, true)))));
    }
    turns.add(
        turn(
            new EntryQuestions(context).address(false),
            picking ? 2 : known,
            List.of(segments, pages(route.panel(context, picking, false)))));
    return turns;
  }

  private Panel pages(Panel.Table table) {
    return new Panel.Table(
        "Pages of " + access.name(), "", table.columns(), table.rows(), table.current());
  }

  private Turn turn(Question question, int known, List<Panel> tables) {
    return new Turn(question, () -> new Board(List.of(List.of(address(known)), tables)));
  }

  /** The address, with the values of its first {@code known} fields. */
  private Panel address(int known) {
    SegmentMachine machine = access.machine();
    Base base = walk.base();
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
                    Base.DECIMAL)));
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
                      base));
              fields.add(
                  AddressView.field(
                      "offset",
                      geometry.offset(access.offset()),
                      geometry.offsetBits(),
                      known > 2,
                      base));
            },
            () ->
                fields.add(
                    AddressView.field(
                        "offset", access.offset(), machine.offsetBits(), known > 1, base)));
    String legend =
        machine.addressBits()
            + "-bit addresses"
            + machine
                .paging()
                .map(geometry -> ", pages of " + Numbers.bytes(geometry.pageSize()))
                .orElse("");
    return new Panel.Address(Text.capital(name()), legend, fields, List.of());
  }

  private Panel segments(boolean found, boolean picking) {
    List<String> columns = new ArrayList<>(List.of("segment", "base", "limit", "prot", "grows"));
    List<List<Cell>> rows = new ArrayList<>();
    for (Segment segment : access.table()) {
      rows.add(
          new ArrayList<>(
              List.of(
                  Cell.of(String.valueOf(rows.size()), Role.STRONG)
                      .playing(picking ? "segment " + rows.size() : ""),
                  Cell.of(walk.base().show(segment.base())),
                  Cell.of(walk.base().show(segment.limit())),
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
        walk.hasSeveralProcesses()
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
    cells.put("offset", Cell.of(walk.base().show(access.offset())));
    cells.put("outcome", Outcomes.cell(this, walk.base()));
    return cells;
  }

  @Override
  public List<Question> parts() {
    Question plain = new SegmentQuestions(access).address(false);
    List<String> lures =
        access.segment().stream()
            .map(segment -> Numbers.hex(segment.base() + access.offset()))
            .toList();
    // The faults on offer must not say which check fails.
    return List.of(
        paged()
            .map(context -> new EntryQuestions(context).onPaper())
            .orElse(
                new Question(
                    plain.text(),
                    access.machine().paging().isPresent() ? Outcomes.FAULTS : plain.choices(),
                    plain.radix(),
                    plain.judge(),
                    plain.hints(),
                    lures)));
  }

  @Override
  public List<List<Panel>> givens() {
    Stream<Panel> pages =
        throughTable().stream()
            .map(context -> pages(((LinearRoute) context.route()).panel(context, false, false)));
    return List.of(Stream.concat(Stream.of(segments(false, false)), pages).toList());
  }
}
