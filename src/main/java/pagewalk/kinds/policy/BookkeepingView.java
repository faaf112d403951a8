package pagewalk.kinds.policy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import pagewalk.kinds.common.UseBits;
import pagewalk.kinds.common.VictimMove;
import pagewalk.machine.Queue;
import pagewalk.machine.Resident;
import pagewalk.machine.Run;
import pagewalk.machine.Snapshot;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Hue;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;

/** A policy's bookkeeping, drawn. Pages are moves if {@code picking}. */
record BookkeepingView(Run run, Snapshot state, boolean picking) {
  List<Panel> panels(Bookkeeping bookkeeping) {
    return switch (bookkeeping) {
      case NONE -> List.of();
      case QUEUE ->
          List.of(
              new Panel.Chain(
                  "The queue", "loaded first", "loaded last", sorted(Resident::loadedAt)));
      case STACK ->
          List.of(
              new Panel.Chain(
                  "The stack",
                  "bottom: used longest ago",
                  "top: used last",
                  sorted(Resident::usedAt)));
      case STAMPS -> List.of(table("Time stamps", true, false));
      case TABLE ->
          List.of(
              table(
                  "The pages",
                  run.frames().origin() > 0,
                  run.frames().origin() > 0 || run.policy().tick() > 0));
      case LISTS -> state.queues().stream().map(this::chain).toList();
    };
  }

  private List<Cell> sorted(ToLongFunction<Resident> time) {
    return state.memory().stream()
        .sorted(Comparator.comparingLong(time))
        .map(page -> name(page, ""))
        .toList();
  }

  private Panel chain(Queue queue) {
    return new Panel.Chain(
        queue.name(),
        queue.oldEnd(),
        queue.newEnd(),
        queue.pages().stream()
            .map(
                page ->
                    state.memory().stream()
                        .filter(held -> held.page() == page)
                        .findFirst()
                        .map(held -> name(held, String.join("", notes(held).values())))
                        .orElseGet(() -> Cell.of(run.references().name(page), Role.QUIET)))
            .toList());
  }

  private Panel table(String title, boolean times, boolean bits) {
    List<Map<String, Cell>> rows = new ArrayList<>();
    for (Resident page : state.memory()) {
      Map<String, Cell> row = new LinkedHashMap<>();
      row.put("page", name(page, ""));
      if (times) {
        row.put("loaded", stamp(page.loadedAt()));
        row.put("last used", stamp(page.usedAt()));
      }
      if (bits) {
        row.put(
            "R",
            Cell.of(UseBits.digit(page.referenced()), page.referenced() ? Role.GOOD : Role.PLAIN));
      }
      if (bits && (times || run.hasWrites())) {
        row.put("M", Cell.of(UseBits.digit(page.dirty()), page.dirty() ? Role.DIRTY : Role.PLAIN));
      }
      notes(page).forEach((column, value) -> row.put(column, Cell.of(value)));
      rows.add(row);
    }
    return rows.isEmpty()
        ? new Panel.Prose(title, List.of(Cell.of("None is in memory yet.", Role.QUIET)))
        : Panel.Table.of(title, "", rows, -1);
  }

  private Map<String, String> notes(Resident page) {
    return state.notes().get(state.memory().indexOf(page));
  }

  private Cell stamp(long time) {
    return Cell.of(
        String.valueOf(time),
        run.done() > 0 && time == run.frames().now() - 1 ? Role.CHANGED : Role.PLAIN);
  }

  private Cell name(Resident page, String suffix) {
    Cell cell =
        Cell.of(run.references().name(page.page()) + suffix, Role.STRONG).in(Hue.page(page.page()));
    return picking && run.frames().isFull() ? cell.playing(VictimMove.of(run, page.frame())) : cell;
  }
}
