package pagewalk.kinds.common;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import pagewalk.machine.Run;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.text.Text;

/** Two finished runs of one reference string, to be drawn one above the other. */
public record TwoRuns(String firstName, Run first, String secondName, Run second) {
  /** The most frames, over both runs, that fit at 80x24. With more, only faults are drawn. */
  private static final int MOST_FRAMES_SHOWN = 10;

  /** The most frames that leave room for a blank row between the runs. */
  private static final int MOST_FRAMES_WITH_GAP = 7;

  /** The first {@code done} steps, with the one at index {@code focus} marked. */
  public Panel chart(String title, int done, int focus) {
    List<Panel.Track> tracks = new ArrayList<>(tracks(firstName, first, done, focus));
    if (first.frames().count() + second.frames().count() <= MOST_FRAMES_WITH_GAP) {
      tracks.add(new Panel.Track("", Collections.nCopies(first.references().size(), Cell.EMPTY)));
    }
    tracks.addAll(tracks(secondName, second, done, focus));
    List<String> spoken =
        new ArrayList<>(List.of(spoken(firstName, first, done), spoken(secondName, second, done)));
    if (focus == done) {
      spoken.add("Now: " + first.references().label(done) + ".");
    }
    String legend = MemoryChart.legend(List.of(first, second), Cache.MEMORY, showsFrames());
    return new Panel.Timeline(
        title, legend, new MemoryChart(first, done, focus).headings(), tracks, focus, spoken);
  }

  private boolean showsFrames() {
    return first.frames().count() + second.frames().count() <= MOST_FRAMES_SHOWN;
  }

  private List<Panel.Track> tracks(String name, Run run, int done, int focus) {
    MemoryChart chart = new MemoryChart(run, done, focus);
    List<Panel.Track> tracks = new ArrayList<>();
    tracks.add(Panel.Track.totalled(name, chart.outcomes(), run.cost(done, 0), Role.STRONG));
    if (showsFrames()) {
      tracks.addAll(chart.frames());
    }
    return tracks;
  }

  private static String spoken(String name, Run run, int done) {
    List<String> faults = Narration.faultSteps(run, done);
    String pages = String.join(" ", run.namesOf(run.memoryAfter(done)));
    return faults.isEmpty()
        ? name + ": 0 faults."
        : "%s: %s, at steps %s. It holds %s."
            .formatted(name, Text.count(faults.size(), "fault"), String.join(" ", faults), pages);
  }

  /** The pages that the first memory holds after a step and the second lacks. */
  public List<String> strays(int step) {
    List<String> held = second.namesOf(second.memoryAfter(step));
    return first.namesOf(first.memoryAfter(step)).stream()
        .filter(page -> !held.contains(page))
        .toList();
  }

  /** The first step after which the first memory is not a subset of the second. */
  public OptionalInt firstStray() {
    return IntStream.rangeClosed(1, first.done())
        .filter(step -> !strays(step).isEmpty())
        .findFirst();
  }
}
