package pagewalk.cli.plot;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import pagewalk.input.json.Json;
import pagewalk.machine.stream.WorkingSets;
import pagewalk.text.Text;
import pagewalk.ui.lines.LineChart;

/** The size of the working set over time. */
public final class WorkingSetPicture implements Picture {
  /** What is measured when no window is asked for, as the trace's length is not yet known. */
  public static final List<Long> ANY_WINDOW =
      Stream.concat(Stream.of(4L), LongStream.iterate(10, window -> window * 10).limit(9).boxed())
          .toList();

  private static final String LETTERS = "o+x#%=&";
  private static final int SHOWN = 3;

  private final WorkingSets sets;
  private final List<WorkingSets.Sample> samples;
  private final List<Long> windows;
  private final Room room;

  /**
   * Unless the windows were {@code chosen}, it shows the longest few that are short beside the
   * trace.
   */
  public WorkingSetPicture(WorkingSets sets, boolean chosen, Room room) {
    this.sets = sets;
    this.room = room;
    samples = sets.samples();
    int fitting =
        Math.max(1, (int) sets.windows().stream().filter(window -> window <= length() / 5).count());
    windows =
        chosen ? sets.windows() : sets.windows().subList(Math.max(0, fitting - SHOWN), fitting);
  }

  private long length() {
    return samples.get(samples.size() - 1).time();
  }

  private int size(WorkingSets.Sample sample, long window) {
    return sample.sizes().get(sets.windows().indexOf(window));
  }

  @Override
  public List<String> text() {
    List<LineChart.Series> series = new ArrayList<>();
    for (long window : windows) {
      series.add(
          new LineChart.Series(
              LETTERS.charAt(series.size() % LETTERS.length()),
              "window " + Text.grouped(window),
              samples.stream()
                  .map(sample -> new LineChart.Dot(sample.time(), size(sample, window), ' '))
                  .toList()));
    }
    long most =
        series.stream()
            .flatMap(each -> each.dots().stream())
            .mapToLong(LineChart.Dot::y)
            .max()
            .orElse(1);
    LineChart chart =
        new LineChart(
            new LineChart.Axis("references", 0, length(), false),
            new LineChart.Axis("pages in the working set", 0, most, false),
            series);
    return Stream.concat(chart.lines(room.width(), room.rows()).stream(), Stream.of(chart.legend()))
        .toList();
  }

  @Override
  public List<JsonObject> rows() {
    record Row(long window, long time, int pages) {}
    List<JsonObject> rows = new ArrayList<>();
    for (long window : windows) {
      for (WorkingSets.Sample sample : samples) {
        rows.add(Json.object(new Row(window, sample.time(), size(sample, window))));
      }
    }
    return rows;
  }

  @Override
  public void addTo(JsonObject result) {
    result.add("workingSet", rowArray());
  }
}
