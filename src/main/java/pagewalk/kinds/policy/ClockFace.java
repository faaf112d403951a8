package pagewalk.kinds.policy;

import java.util.ArrayList;
import java.util.List;
import pagewalk.kinds.common.MemoryChart;
import pagewalk.kinds.common.UseBits;
import pagewalk.kinds.common.VictimMove;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.sim.Resident;
import pagewalk.sim.Run;

/**
 * The board of a clock puzzle at one moment.
 *
 * @param done how many references have their hit or fault marked
 * @param index the reference in play
 */
record ClockFace(Exercise exercise, Run run, int done, int index, Sweep sweep) {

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
    Panel ring = new Panel.Ring("Frames", "the hand moves clockwise", slots, sweep.hand());
    Panel string = new MemoryChart(run, done, index).strip("References");
    Panel side = exercise.workload().listing(index).orElseGet(this::notes);
    return new Board(List.of(List.of(string), List.of(ring, side)));
  }

  private Panel.Slot slot(int frame, Asking asking) {
    if (frame >= sweep.memory().size()) {
      return new Panel.Slot(Cell.of("free", Role.QUIET), List.of());
    }
    Resident page = sweep.memory().get(frame);
    boolean current = done > index && run.steps().get(index).frame() == frame;
    Cell name = Cell.of(run.references().name(page.page()), current ? Role.CURRENT : Role.STRONG);
    // The answer must not show: a hit keeps its old bits, and a new page has none yet.
    boolean open = current && asking == Asking.BITS;
    boolean unknown = open && run.steps().get(index).fault();
    Resident shown = open && !unknown ? run.memoryAfter(index).get(frame) : page;
    boolean referenced = shown.referenced() && !sweep.hasCleared(frame);
    List<Cell> bits = new ArrayList<>();
    bits.add(
        bit(
            "R",
            referenced,
            unknown,
            Role.GOOD,
            sweep.hasCleared(frame) ? Role.CHANGED : Role.PLAIN));
    if (run.references().hasWrites()) {
      bits.add(bit("M", shown.dirty(), unknown, Role.DIRTY, Role.PLAIN));
    }
    return new Panel.Slot(
        asking == Asking.VICTIM ? name.playing(VictimMove.of(run, frame)) : name, bits);
  }

  private static Cell bit(String name, boolean set, boolean unknown, Role ifSet, Role ifClear) {
    return unknown
        ? Cell.of(name + "?", Role.CURRENT)
        : Cell.of(name + UseBits.digit(set), set ? ifSet : ifClear);
  }

  private Panel notes() {
    List<Cell> notes = new ArrayList<>(List.of(Cell.of(exercise.policy().rule())));
    notes.add(Cell.EMPTY);
    if (sweep.cleared() == 0) {
      notes.add(
          Cell.of(
              "Type c to clear, e to evict, or the page where the sweep will end.", Role.QUIET));
    } else {
      List<String> names =
          sweep.passed().stream().map(page -> run.references().name(page.page())).toList();
      notes.add(Cell.of("Cleared in this sweep: " + String.join(", ", names), Role.CHANGED));
    }
    return new Panel.Prose("This clock", notes);
  }
}
