package pagewalk.kinds.policy;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import pagewalk.kinds.common.VictimMove;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.sim.Resident;
import pagewalk.sim.Run;

/** The bookkeeping that a puzzle can do for the player. */
enum Aid {
  QUEUE,
  STACK,
  STAMPS;

  Panel panel(Run run) {
    return switch (this) {
      case QUEUE ->
          new Panel.Chain(
              "The queue", "loaded first", "loaded last", sorted(run, Resident::loadedAt));
      case STACK ->
          new Panel.Chain(
              "The stack",
              "bottom: used longest ago",
              "top: used last",
              sorted(run, Resident::usedAt));
      case STAMPS ->
          new Panel.Table(
              "Time stamps",
              "",
              List.of("page", "loaded", "last used"),
              run.memory().stream().map(page -> stamps(run, page)).toList(),
              -1);
    };
  }

  private static List<Cell> sorted(Run run, ToLongFunction<Resident> time) {
    return run.memory().stream()
        .sorted(Comparator.comparingLong(time))
        .map(page -> name(run, page))
        .toList();
  }

  private static List<Cell> stamps(Run run, Resident page) {
    return List.of(name(run, page), stamp(run, page.loadedAt()), stamp(run, page.usedAt()));
  }

  private static Cell stamp(Run run, long step) {
    return Cell.of(String.valueOf(step), step == run.done() ? Role.CHANGED : Role.PLAIN);
  }

  private static Cell name(Run run, Resident page) {
    Cell cell = Cell.of(run.nameIn(page.frame()), Role.STRONG);
    return run.frames().isFull() ? cell.playing(VictimMove.of(run, page.frame())) : cell;
  }
}
