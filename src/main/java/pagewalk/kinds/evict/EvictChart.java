package pagewalk.kinds.evict;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import pagewalk.kinds.common.Narration;
import pagewalk.kinds.evict.EvictGame.Situation;
import pagewalk.kinds.evict.EvictGame.Turn;
import pagewalk.machine.References;
import pagewalk.machine.Resident;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Hue;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.text.Text;

/** Draws a play of the eviction game, with steps across and frames down. */
final class EvictChart {
  private final EvictProblem problem;
  private final References references;
  private final Situation now;
  private final List<List<Resident>> columns = new ArrayList<>();
  private final List<Cell> outcomes = new ArrayList<>();

  EvictChart(EvictProblem problem, List<Turn> turns) {
    this.problem = problem;
    references = problem.references();
    now = EvictGame.last(turns);
    for (Turn turn : turns) {
      if (turn.isReference()) {
        outcomes.add(turn.faults() ? Cell.of(missMark(), Role.BAD) : Cell.of("·", Role.GOOD));
        columns.add(List.of());
      }
      String mark =
          switch (turn.move().verb()) {
            case GO, SKIP, EVICT -> turn.writesBack() ? "W" : "";
            case PREPAGE -> "p";
            case CLEAN -> "c";
            case WILLNEED, DONTNEED -> "a";
          };
      int index = columns.size() - 1;
      outcomes.set(index, Cell.of(outcomes.get(index).text() + mark, outcomes.get(index).role()));
      columns.set(index, turn.after().memory());
    }
  }

  private String missMark() {
    return Text.capital(problem.cache().miss()).substring(0, 1);
  }

  /** A hit or a fault for each step, with a letter for each move that had a price. */
  List<Cell> outcomes() {
    return cells(index -> index < outcomes.size() ? outcomes.get(index) : Cell.EMPTY);
  }

  /**
   * The frames at each step. With {@code asking}, the column in focus shows memory as it is now,
   * and each page in it can be picked.
   */
  Panel memory(String title, int focus, int visible, boolean asking) {
    List<Panel.Track> tracks = new ArrayList<>();
    for (int each = 0; each < problem.workload().frames(); each++) {
      int frame = each;
      List<Cell> row = cells(index -> cell(frame, index, asking && index == focus));
      tracks.add(new Panel.Track(problem.cache().slot() + " " + frame, row));
    }
    tracks.add(new Panel.Track(problem.cache().miss(), outcomes()));
    String key = problem.prices().isPlain() ? "+ loaded  " : "";
    return new Panel.Timeline(
        title, key + legend(), headings(focus, visible), tracks, focus, spoken(focus, visible));
  }

  String legend() {
    Prices prices = problem.prices();
    return (prices.idle().isEmpty() ? "" : "* then idle  ")
        + "%s %s  · hit".formatted(missMark(), problem.cache().miss())
        + (references.hasWrites() ? "  w written  W write-back" : "")
        + (prices.prepage().isPresent() ? "  p prepaged" : "")
        + (prices.advice().isPresent() ? "  a advice" : "")
        + (prices.clean().isPresent() ? "  c cleaned" : "");
  }

  /** The steps and the pages, with those from index {@code visible} on hidden. */
  List<Panel.Track> headings(int focus, int visible) {
    Set<Integer> idle = problem.prices().idle();
    IntFunction<Cell> step =
        index -> Cell.of((index + 1) + (idle.contains(index + 1) ? "*" : ""), Role.QUIET);
    IntFunction<Cell> page =
        index ->
            index >= visible
                ? Cell.of("?", Role.QUIET)
                : Cell.of(references.label(index), index == focus ? Role.CURRENT : Role.STRONG)
                    .in(Hue.page(references.page(index)));
    return List.of(new Panel.Track("step", cells(step)), new Panel.Track("page", cells(page)));
  }

  private Cell cell(int frame, int index, boolean asking) {
    List<Resident> memory =
        asking ? now.memory() : index < columns.size() ? columns.get(index) : List.of();
    for (Resident held : memory) {
      if (held.frame() == frame) {
        String name = references.name(held.page()) + (held.dirty() ? "w" : "");
        Role role = held.dirty() ? Role.DIRTY : asking ? Role.STRONG : Role.QUIET;
        Cell cell =
            asking
                ? Cell.of(name, role).playing("evict " + references.name(held.page()))
                : held.loadedAt() == index + 1
                    ? Cell.of(name + "+", Role.CHANGED)
                    : Cell.of(name, held.usedAt() == index + 1 ? Role.GOOD : role);
        return cell.in(Hue.page(held.page()));
      }
    }
    return asking ? Cell.of("-", Role.QUIET) : Cell.EMPTY;
  }

  /** Cells are made on demand, since a screen shows only a few steps of a long string. */
  private List<Cell> cells(IntFunction<Cell> maker) {
    return new AbstractList<>() {
      @Override
      public Cell get(int index) {
        return maker.apply(index);
      }

      @Override
      public int size() {
        return references.size();
      }
    };
  }

  private List<String> spoken(int focus, int visible) {
    String slot = problem.cache().slot();
    List<String> frames = new ArrayList<>();
    for (Resident held : now.memory()) {
      String dirty = held.dirty() ? " (dirty)" : "";
      frames.add(slot + " " + held.frame() + " holds " + problem.name(held.page()) + dirty);
    }
    if (frames.size() < problem.workload().frames()) {
      frames.add(Text.count(problem.workload().frames() - frames.size(), slot) + " free");
    }
    String memory = Text.capital(String.join(", ", frames)) + ".";
    if (focus < 0) {
      return List.of(memory);
    }
    List<String> idle = problem.prices().idle().stream().map(step -> "step " + step).toList();
    String next = Narration.labels(references, focus + 1, visible);
    int hidden = references.size() - visible;
    String string =
        Text.sentences(
            focus == 0 ? "" : "So far: " + Narration.labels(references, 0, focus) + ".",
            "Now: " + references.label(focus) + ".",
            next.isEmpty() ? "" : "Next: " + next + ".",
            hidden == 0 ? "" : "Hidden: " + hidden + " more.",
            idle.isEmpty() ? "" : "The disk is idle after " + Text.list(idle, "and") + ".");
    return List.of(string, memory);
  }
}
