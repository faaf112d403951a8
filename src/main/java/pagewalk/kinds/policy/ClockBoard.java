package pagewalk.kinds.policy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import pagewalk.kinds.common.MemoryChart;
import pagewalk.kinds.common.UseBits;
import pagewalk.kinds.common.VictimMove;
import pagewalk.machine.Queue;
import pagewalk.machine.Resident;
import pagewalk.machine.Run;
import pagewalk.machine.Visit;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Hue;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;

/**
 * The board of a clock puzzle at one moment.
 *
 * @param done how many references have their hit or fault marked
 * @param index the reference in play
 */
record ClockBoard(PolicyProblem problem, Run run, int done, int index, Sweep sweep) {

  /** What the player is being asked about on the ring. */
  enum Asking {
    NOTHING,
    VICTIM,
    BITS
  }

  Board board(Asking asking) {
    List<Panel.Slot> slots = new ArrayList<>();
    for (int frame = 0; frame < run.frames().count(); frame++) {
      slots.add(slot(frame, asking));
    }
    Panel string = new MemoryChart(run, done, index).strip("References");
    Panel side = problem.workload().listing(index).orElseGet(this::notes);
    if (!sweep.state().queues().isEmpty()) {
      return Board.of(string, queue(slots), side);
    }
    boolean plain = run.policy().verbs().size() == 1;
    String legend =
        !sweep.passed(Visit.Verb.SCHEDULE).isEmpty()
            ? "* write scheduled"
            : plain ? "the hand moves clockwise" : "clockwise, or name the victim";
    return new Board(
        List.of(
            List.of(string), List.of(new Panel.Ring("Frames", legend, slots, sweep.hand()), side)));
  }

  /** The pages that have had their chance in this sweep are at the back by now. */
  private Panel queue(List<Panel.Slot> slots) {
    Queue queue = sweep.state().queues().get(0);
    List<Cell> cells = new ArrayList<>();
    for (int page : queue.pages()) {
      Panel.Slot slot =
          slots.get(sweep.memory().stream().map(Resident::page).toList().indexOf(page));
      cells.add(
          new Cell(
              slot.bits().stream()
                  .map(Cell::text)
                  .collect(Collectors.joining(" ", slot.page().text() + " ", "")),
              slot.page().role(),
              slot.page().move(),
              slot.page().hue()));
    }
    Collections.rotate(cells, -sweep.done());
    return new Panel.Chain(queue.name(), queue.oldEnd(), queue.newEnd(), cells);
  }

  private Panel.Slot slot(int frame, Asking asking) {
    if (frame >= sweep.memory().size()) {
      return new Panel.Slot(Cell.of("free", Role.QUIET), List.of());
    }
    Resident page = sweep.memory().get(frame);
    boolean current = done > index && run.steps().get(index).frame() == frame;
    Cell name =
        Cell.of(run.references().name(page.page()), current ? Role.CURRENT : Role.STRONG)
            .in(Hue.page(page.page()));
    // The answer must not show: a hit keeps its old bits, and a new page has none yet.
    boolean open = current && asking == Asking.BITS;
    boolean unknown = open && run.steps().get(index).fault();
    Resident shown = open && !unknown ? run.memoryAfter(index).get(frame) : page;
    boolean referenced = shown.referenced() && !sweep.has(Visit.Verb.CLEAR, frame);
    List<Cell> bits = new ArrayList<>();
    bits.add(
        bit(
            "R",
            referenced,
            unknown,
            Role.GOOD,
            sweep.has(Visit.Verb.CLEAR, frame) ? Role.CHANGED : Role.PLAIN));
    if (problem.hasWrites()) {
      bits.add(
          sweep.has(Visit.Verb.SCHEDULE, frame)
              ? Cell.of("M*", Role.CHANGED)
              : bit("M", shown.dirty(), unknown, Role.DIRTY, Role.PLAIN));
    }
    sweep.notes(frame).forEach((note, value) -> bits.add(Cell.of(note + "=" + value)));
    return new Panel.Slot(
        asking == Asking.VICTIM ? name.playing(VictimMove.of(run, frame)) : name, bits);
  }

  private static Cell bit(String name, boolean set, boolean unknown, Role ifSet, Role ifClear) {
    return unknown
        ? Cell.of(name + "?", Role.CURRENT)
        : Cell.of(name + UseBits.digit(set), set ? ifSet : ifClear);
  }

  private String key(String move) {
    return problem.letter(move).map(letter -> letter + " to " + move).orElse("'" + move + "'");
  }

  private Panel notes() {
    List<Cell> notes = new ArrayList<>(List.of(Cell.of(problem.policy().rule())));
    if (run.policy().verbs().size() > 1) {
      return new Panel.Prose(problem.policy().shortTitle(), notes);
    }
    notes.add(Cell.EMPTY);
    if (sweep.passed(Visit.Verb.CLEAR).isEmpty()) {
      notes.add(
          Cell.of(
              "Type "
                  + key("clear")
                  + ", "
                  + key("evict")
                  + ", or the page where the sweep will end.",
              Role.QUIET));
    } else {
      List<String> names =
          sweep.passed(Visit.Verb.CLEAR).stream()
              .map(page -> run.references().name(page.page()))
              .toList();
      notes.add(Cell.of("Cleared in this sweep: " + String.join(", ", names), Role.CHANGED));
    }
    return new Panel.Prose(problem.policy().shortTitle(), notes);
  }
}
