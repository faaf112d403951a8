package pagewalk.kinds.kernel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pagewalk.kinds.common.UseBits;
import pagewalk.machine.mmu.Entry;
import pagewalk.machine.mmu.Operation;
import pagewalk.machine.mmu.Slot;
import pagewalk.machine.mmu.Tlb;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Hue;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.text.Text;

/** The script, the frames, the page tables and the TLB at one moment. */
record KernelBoard(Kernel kernel, Harm harm) {
  /** The entries that mislead an access, and the frame that it spoils or misreads, or -1. */
  record Harm(Optional<Slot> entry, int frame) {
    static final Harm NONE = new Harm(Optional.empty(), -1);
  }

  KernelBoard(Kernel kernel) {
    this(kernel, Harm.NONE);
  }

  private Memory memory() {
    return kernel.memory();
  }

  private Scenario scenario() {
    return kernel.scenario();
  }

  /** With the step at this index marked. */
  Board board(int focus) {
    List<Panel> tables = new ArrayList<>(List.of(frames(), entries()));
    memory().mmu().tlbs().forEach(tlb -> tables.add(tlb(tlb)));
    List<String> spoken =
        List.of(
            "Steps to come: "
                + scenario().script().stream()
                    .skip(Math.max(0, focus))
                    .map(Instruction::words)
                    .collect(Collectors.joining("; "))
                + ".");
    Panel script =
        new Panel.Timeline(
            "The processes"
                + (scenario().writeCost() > 0 ? ": cost " + kernel.cost() + " so far" : ""),
            legend(),
            headings(),
            List.of(new Panel.Track("traps", outcomes())),
            focus,
            spoken);
    return new Board(List.of(List.of(script), tables));
  }

  /** The key to the steps alone. */
  String accessLegend() {
    boolean executes =
        scenario().script().stream()
            .flatMap(step -> step.accesses().stream())
            .anyMatch(operand -> operand.operation() == Operation.EXECUTE);
    return "w write" + (executes ? "  x execute" : "");
  }

  String legend() {
    return accessLegend()
        + "  F fault"
        + (scenario().hasSharing() || scenario().pool().isPresent() ? "  m minor" : "")
        + (scenario().hasCopyOnWrite() || scenario().emulated() ? "  p protection" : "")
        + "  W write-back  K killed";
  }

  List<Panel.Track> headings() {
    List<Panel.Track> headings = new ArrayList<>();
    if (scenario().hasSeveralProcesses()) {
      headings.add(
          new Panel.Track(
              "pid",
              scenario().script().stream()
                  .map(
                      step ->
                          Cell.of(
                              step.accesses().isEmpty() ? "" : String.valueOf(step.pid()),
                              Role.QUIET))
                  .toList()));
    }
    headings.add(
        new Panel.Track(
            "page",
            scenario().script().stream()
                .map(
                    step ->
                        Cell.of(step.label(), Role.STRONG)
                            .in(
                                step.accesses().size() == 1
                                    ? hue(step.accesses().get(0).page())
                                    : Hue.NONE))
                .toList()));
    return headings;
  }

  List<Cell> outcomes() {
    return IntStream.range(0, scenario().script().size())
        .mapToObj(
            step -> {
              String marks = kernel.marks(step);
              return marks.isEmpty()
                  ? Cell.of(step < kernel.index() ? "·" : "", Role.GOOD)
                  : Cell.of(marks, marks.matches(".*[FK].*") ? Role.BAD : Role.DIRTY);
            })
        .toList();
  }

  private Panel frames() {
    List<List<Cell>> rows = new ArrayList<>();
    ActionSyntax moves = new ActionSyntax(kernel);
    for (int number = 0; number < scenario().frames(); number++) {
      Frame frame = memory().frame(number);
      Cell holds =
          frame.free()
              ? Cell.of(frame.content().isEmpty() ? "free" : "free " + frame.name(), Role.QUIET)
              : frame.pinned()
                  ? Cell.of(frame.name() + " pinned", Role.DIRTY)
                  : Cell.of(frame.name(), Role.STRONG);
      String move =
          moves.text(new Action(frame.free() ? Action.Verb.TAKE : Action.Verb.EVICT, number));
      rows.add(
          List.of(
              Cell.of(String.valueOf(number)).playing(move),
              number == harm.frame()
                  ? harmed(holds)
                  : holds.in(
                      frame.free()
                          ? Hue.NONE
                          : frame.content().map(content -> hue(content.page())).orElse(Hue.NONE))));
    }
    return new Panel.Table(
        "Frames",
        scenario().pool().map(pool -> "keep " + pool.least() + " free").orElse(""),
        List.of("frame", "holds"),
        rows,
        // The colour of the current row would hide that of the harm.
        harm.frame() < 0 ? kernel.frame().orElse(-1) : -1);
  }

  private Panel entries() {
    List<Map<String, Cell>> rows = new ArrayList<>();
    int current = -1;
    for (int pid :
        scenario().pages().stream()
            .flatMap(page -> page.pids().stream())
            .distinct()
            .sorted()
            .filter(memory()::isAlive)
            .toList()) {
      for (Page page :
          scenario().pages().stream().filter(each -> each.pids().contains(pid)).toList()) {
        current =
            kernel.isTrapped() && kernel.trap().slot().equals(page.slot(pid))
                ? rows.size()
                : current;
        // An entry that is not present is to blame only if it is the one that trapped.
        boolean blamed = memory().mmu().entry(page.slot(pid)).present() || current == rows.size();
        rows.add(blamed ? showingHarm(page.slot(pid), entry(pid, page)) : entry(pid, page));
      }
    }
    return table(scenario().hasSeveralProcesses() ? "Page tables" : "Page table", rows, current);
  }

  private Map<String, Cell> entry(int pid, Page page) {
    Entry entry = memory().mmu().entry(page.slot(pid));
    FrameContent content = memory().content(pid, page);
    Map<String, Cell> cells = start(pid, content.name(), page);
    if (scenario().hasCopyOnWrite() || scenario().emulated()) {
      cells.put("may", Cell.of(page.protection(), Role.QUIET));
    }
    cells.put("prot", Cell.of(entry.protection()));
    cells.put(
        "frame",
        entry.present()
            ? Cell.of(String.valueOf(entry.frame().orElseThrow()), Role.GOOD)
            : Cell.of("-", Role.QUIET));
    if (scenario().emulated()) {
      cells.put("R", Cell.of(UseBits.digit(entry.referenced())));
    }
    cells.put("M", modified(entry));
    if (scenario().has(Page.Origin.ZERO) || scenario().has(Page.Origin.FILE)) {
      cells.put("from", Cell.of(Text.id(memory().source(content)), Role.QUIET));
    }
    return cells;
  }

  private Panel tlb(Tlb tlb) {
    List<Map<String, Cell>> rows = new ArrayList<>();
    for (Tlb.Line line :
        tlb.lines().stream().sorted(Comparator.comparingInt(Tlb.Line::way)).toList()) {
      Page page = scenario().pages().get((int) line.slot().page());
      Map<String, Cell> cells = start(line.slot().pid(), page.name(), page);
      if (!tlb.shape().asids()) {
        cells.remove("pid");
      }
      if (scenario().hasCopyOnWrite() || scenario().emulated()) {
        cells.put("prot", Cell.of(line.entry().protection()));
      }
      cells.put("frame", Cell.of(String.valueOf(line.entry().frame().orElseThrow())));
      cells.put("M", modified(line.entry()));
      rows.add(showingHarm(line.slot(), cells));
    }
    return table("TLB", rows, -1);
  }

  private Map<String, Cell> showingHarm(Slot slot, Map<String, Cell> row) {
    if (harm.entry().equals(Optional.of(slot))) {
      row.computeIfPresent("frame", (column, cell) -> harmed(cell));
    }
    return row;
  }

  private static Cell harmed(Cell cell) {
    return Cell.of(cell.text() + " ✗", Role.BAD);
  }

  private Hue hue(Page page) {
    return Hue.page(scenario().pages().indexOf(page));
  }

  private Map<String, Cell> start(int pid, String name, Page page) {
    Map<String, Cell> cells = new LinkedHashMap<>();
    if (scenario().hasSeveralProcesses()) {
      cells.put("pid", Cell.of(String.valueOf(pid)));
    }
    cells.put("page", Cell.of(name, Role.STRONG).in(hue(page)));
    return cells;
  }

  private static Cell modified(Entry entry) {
    return Cell.of(UseBits.digit(entry.modified()), entry.modified() ? Role.DIRTY : Role.PLAIN);
  }

  private static Panel table(String title, List<Map<String, Cell>> rows, int current) {
    return rows.isEmpty()
        ? new Panel.Prose(title, List.of(Cell.of("empty", Role.QUIET)))
        : Panel.Table.of(title, "", rows, current);
  }
}
