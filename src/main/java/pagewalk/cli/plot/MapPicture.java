package pagewalk.cli.plot;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import pagewalk.input.json.Json;
import pagewalk.input.trace.Trace;
import pagewalk.machine.stream.PageMap;
import pagewalk.text.Text;
import pagewalk.ui.lines.LineChart;
import pagewalk.ui.lines.ShadeChart;

/**
 * Pages against time. A row is a band of the pages that were ever used, so the gaps between are
 * closed.
 */
public final class MapPicture implements Picture {
  private static final int MOST_STRETCH = 3;

  private final PageMap map;
  private final Trace trace;
  private final Room room;
  private final List<List<Integer>> bands = new ArrayList<>();
  private final int free;
  private final int columns;

  public MapPicture(PageMap map, Trace trace, Room room) {
    this.map = map;
    this.trace = trace;
    this.room = room;
    List<Integer> pages = trace.pagesInOrder();
    long count = Math.min(pages.size(), room.rows());
    for (int band = 0; band < count; band++) {
      bands.add(
          pages.subList(
              (int) (band * (long) pages.size() / count),
              (int) ((band + 1L) * pages.size() / count)));
    }
    free =
        room.width()
            - 3
            - bands.stream().mapToInt(band -> trace.name(band.get(0)).length()).max().orElse(0);
    columns = Math.min(free, map.slices());
  }

  private int firstSlice(int column) {
    return column * map.slices() / columns;
  }

  private long used(List<Integer> band, int column) {
    return band.stream()
        .filter(page -> map.isUsed(page, firstSlice(column), firstSlice(column + 1)))
        .count();
  }

  @Override
  public List<String> text() {
    List<ShadeChart.Row> rows =
        bands.stream()
            .map(
                band ->
                    new ShadeChart.Row(
                        trace.name(band.get(0)),
                        IntStream.range(0, columns)
                            .mapToObj(column -> (double) used(band, column) / band.size())
                            .toList()))
            .toList();
    LineChart.Axis time = new LineChart.Axis("references", 1, map.before(map.slices()), false);
    List<String> text =
        new ArrayList<>(
            new ShadeChart("pages", time, rows)
                .lines(Math.min(MOST_STRETCH, free / columns), room.unicode()));
    if (bands.size() < trace.distinctPages()) {
      text.add(
          "A row is about "
              + Text.groupedCount(Math.round((double) trace.distinctPages() / bands.size()), "page")
              + ", from the one named. "
              + ShadeChart.shades(room.unicode())
              + " few to all of them used.");
    }
    return text;
  }

  @Override
  public List<JsonObject> rows() {
    record Row(String firstPage, String lastPage, int pages, long from, long to, long used) {}
    List<JsonObject> rows = new ArrayList<>();
    for (List<Integer> band : bands) {
      for (int column = 0; column < columns; column++) {
        rows.add(
            Json.object(
                new Row(
                    trace.name(band.get(0)),
                    trace.name(band.get(band.size() - 1)),
                    band.size(),
                    map.before(firstSlice(column)) + 1,
                    map.before(firstSlice(column + 1)),
                    used(band, column))));
      }
    }
    return rows;
  }

  @Override
  public void addTo(JsonObject result) {
    result.add("map", rowArray());
  }
}
