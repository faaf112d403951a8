package pagewalk.kinds.common;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pagewalk.machine.Frames;
import pagewalk.machine.References;
import pagewalk.machine.Resident;
import pagewalk.machine.Run;
import pagewalk.machine.RunStep;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Hue;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.text.Text;

/** A run as textbooks draw it: steps across, frames down. */
public final class MemoryChart {
  private final Run run;
  private final References references;
  private final int done;
  private final int focus;
  private int visible;
  private boolean asking;
  private Cache cache = Cache.MEMORY;

  /** The first {@code done} steps of a run, with the step at index {@code focus} marked. */
  public MemoryChart(Run run, int done, int focus) {
    this.run = run;
    this.references = run.references();
    this.done = done;
    this.focus = focus;
    this.visible = references.size();
  }

  /** Hides the references that are more than this far past the marked one. */
  public MemoryChart seeingAhead(int lookahead) {
    visible = Math.min(references.size(), focus + 1 + lookahead);
    return this;
  }

  /** Shows memory as it stands under the next reference, with each page as a move to evict it. */
  public MemoryChart asking() {
    asking = true;
    return this;
  }

  /** Uses the words of this kind of cache. */
  public MemoryChart of(Cache filled) {
    cache = filled;
    return this;
  }

  /** The whole chart. */
  public Panel panel(String title) {
    List<Panel.Track> tracks = new ArrayList<>(frames());
    tracks.add(new Panel.Track(cache.miss(), outcomes()));

    List<String> spoken =
        focus < 0 ? List.of(spokenMemory()) : List.of(spokenString(), spokenMemory());
    return new Panel.Timeline(
        title, legend(List.of(run), cache, true), headings(), tracks, focus, spoken);
  }

  /** A track for each frame. */
  List<Panel.Track> frames() {
    return IntStream.range(0, run.frames().count()).mapToObj(this::track).toList();
  }

  private Panel.Track track(int frame) {
    // This cell reads the live frames, which will have moved on by the time the others are made.
    Cell pending = asking && done < references.size() ? held(frame, done) : Cell.EMPTY;
    return new Panel.Track(
        cache.slot() + " " + frame, cells(index -> index == done ? pending : held(frame, index)));
  }

  /** Just the string and its faults. */
  public Panel strip(String title) {
    return new Panel.Timeline(
        title,
        legend(),
        List.of(headings().get(1)),
        List.of(new Panel.Track(cache.miss(), outcomes())),
        focus,
        List.of(focus < 0 ? "The string has ended." : spokenString()));
  }

  /** The key to a track of outcomes. */
  public String legend() {
    return legend(List.of(run), cache, false);
  }

  /** The key to the outcomes of these runs and, if {@code withFrames}, to their frames. */
  static String legend(List<Run> runs, Cache cache, boolean withFrames) {
    return (withFrames && runs.stream().anyMatch(MemoryChart::hasHand) ? "page:R  ▸ hand  " : "")
        + (withFrames && !runs.stream().allMatch(MemoryChart::hasHand) ? "+ loaded  " : "")
        + (cache.mark() + " " + cache.miss() + "  · hit")
        + (runs.stream().anyMatch(run -> run.policy().tick() > 0) ? "  t then a tick" : "")
        + (runs.stream().anyMatch(Run::hasWrites) ? "  w written  W write-back" : "");
  }

  /** The step numbers and the pages. */
  public List<Panel.Track> headings() {
    return List.of(
        new Panel.Track(
            run.frames().origin() == 0 ? "step" : "time",
            cells(index -> Cell.of(String.valueOf(run.frames().origin() + index + 1), Role.QUIET))),
        new Panel.Track("page", cells(this::reference)));
  }

  /** A hit or a fault for each step. */
  public List<Cell> outcomes() {
    return cells(
        index -> {
          String tick = run.ticksAfter(index + 1) ? "t" : "";
          if (index >= done) {
            return Cell.of(tick, Role.QUIET);
          }
          RunStep step = run.steps().get(index);
          String written = step.writeBacks() > 0 ? "W" : "";
          return step.fault()
              ? Cell.of(cache.mark() + written + tick, Role.BAD)
              : Cell.of("·" + written + tick, Role.GOOD);
        });
  }

  private Cell reference(int index) {
    if (index >= visible) {
      return Cell.of("?", Role.QUIET);
    }
    return Cell.of(references.label(index), index == focus ? Role.CURRENT : Role.STRONG)
        .in(Hue.page(references.page(index)));
  }

  private Cell held(int frame, int index) {
    boolean pending = asking && index == done;
    Optional<Resident> held =
        index < done || pending
            ? run.stateAfter(Math.min(index + 1, done)).at(frame)
            : Optional.empty();
    if (held.isEmpty()) {
      return pending ? Cell.of("-", Role.QUIET) : Cell.EMPTY;
    }
    Resident page = held.get();
    String name = run.nameOf(page) + (page.dirty() ? "w" : "");
    Hue hue = Hue.page(page.page());
    if (pending) {
      Cell cell = Cell.of(name, page.dirty() ? Role.DIRTY : Role.STRONG).in(hue);
      return run.frames().isFull() ? cell.playing(VictimMove.of(run, frame)) : cell;
    }
    RunStep step = run.steps().get(index);
    boolean touched = step.frame() == frame;
    Role role =
        touched
            ? (step.fault() ? Role.CHANGED : Role.GOOD)
            : page.dirty() ? Role.DIRTY : Role.QUIET;
    if (hasHand(run)) {
      String hand = step.hand() == frame ? "▸" : " ";
      return Cell.of(hand + name + ":" + UseBits.digit(page.referenced()), role).in(hue);
    }
    return Cell.of(name + (touched && step.fault() ? "+" : ""), role).in(hue);
  }

  private static boolean hasHand(Run run) {
    return run.policy().hand() != Frames.NONE;
  }

  /** Cells are made when first asked for, since a screen shows few of a long run's. */
  private List<Cell> cells(IntFunction<Cell> maker) {
    @Nullable Cell[] made = new Cell[references.size()];
    return new AbstractList<>() {
      @Override
      public Cell get(int index) {
        Cell cell = made[index];
        if (cell == null) {
          cell = maker.apply(index);
          made[index] = cell;
        }
        return cell;
      }

      @Override
      public int size() {
        return references.size();
      }
    };
  }

  private String spokenString() {
    int now = focus;

    int hidden = references.size() - visible;
    return Text.sentences(
        now == 0 ? "" : "So far: " + Narration.labels(references, 0, now) + ".",
        "Now: " + references.label(now) + ".",
        now + 1 >= visible ? "" : "Next: " + Narration.labels(references, now + 1, visible) + ".",
        hidden == 0 ? "" : "Hidden: " + hidden + " more.");
  }

  private String spokenMemory() {
    List<String> frames = new ArrayList<>();
    for (Resident page : run.memoryAfter(done)) {
      String name = run.nameOf(page) + (page.dirty() ? " (dirty)" : "");
      frames.add(cache.slot() + " " + page.frame() + " holds " + name);
    }
    int free = run.frames().count() - frames.size();
    if (free > 0) {
      frames.add(Text.count(free, cache.slot()) + " free");
    }
    return Text.capital(String.join(", ", frames)) + ".";
  }
}
