package pagewalk.kinds.common;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pagewalk.machine.Resident;
import pagewalk.machine.Run;
import pagewalk.machine.RunStep;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.text.Text;

/** Two finished runs of one string, to be drawn one above the other. */
public record TwoRuns(String firstName, Run first, String secondName, Run second) {
  /** The most frames that both can show at 80x24. Past that, only their faults do. */
  private static final int MOST_FRAMES_SHOWN = 10;

  /** The most that leave room for a blank row between the two. */
  private static final int MOST_FRAMES_WITH_GAP = 7;

  /** The first {@code done} steps, with the one at index {@code focus} marked. */
  public Panel chart(String title, int done, int focus) {
    List<Panel.Track> tracks = new ArrayList<>(tracks(firstName, first, done, focus));
    if (first.frames().count() + second.frames().count() <= MOST_FRAMES_WITH_GAP) {
      tracks.add(
          new Panel.Track("", Collections.nCopies(tracks.get(0).cells().size(), Cell.EMPTY)));
    }
    tracks.addAll(tracks(secondName, second, done, focus));
    List<String> spoken =
        new ArrayList<>(List.of(spoken(firstName, first, done), spoken(secondName, second, done)));
    if (focus == done) {
      spoken.add("Now: " + first.references().label(done) + ".");
    }
    List<Run> both = List.of(first, second);
    return new Panel.Timeline(
        title,
        showsFrames()
            ? MemoryChart.fullLegend(both, Cache.MEMORY)
            : MemoryChart.legend(both, Cache.MEMORY),
        new MemoryChart(first, done, focus).headings(),
        tracks,
        focus,
        spoken);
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
    String pages =
        run.memoryAfter(done).stream()
            .map(page -> run.references().name(page.page()))
            .collect(Collectors.joining(" "));
    String faults =
        run.steps().stream()
            .limit(done)
            .filter(RunStep::fault)
            .map(step -> String.valueOf(step.number()))
            .collect(Collectors.joining(" "));
    return name
        + ": "
        + Text.count(run.cost(done, 0), "fault")
        + (faults.isEmpty() ? "" : ", at steps " + faults + ". It holds " + pages)
        + ".";
  }

  /** The pages that the first memory holds after a step and the second lacks. */
  public List<String> strays(int step) {
    Set<Integer> held =
        second.memoryAfter(step).stream().map(Resident::page).collect(Collectors.toSet());
    return first.memoryAfter(step).stream()
        .map(Resident::page)
        .filter(page -> !held.contains(page))
        .map(first.references()::name)
        .toList();
  }

  /** The first step after which the first memory is no subset of the second. */
  public OptionalInt firstStray() {
    return IntStream.rangeClosed(1, first.done())
        .filter(step -> !strays(step).isEmpty())
        .findFirst();
  }
}
