package pagewalk.ui.lines;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;

/** Any board as lines that make sense read aloud: words, with no boxes and no alignment. */
public final class BoardText implements Panel.Visitor<List<String>> {
  private BoardText() {}

  /** The lines of each panel, the first of which starts with its title. */
  static List<List<String>> panels(Board board) {
    return board.rows().stream().flatMap(List::stream).map(BoardText::lines).toList();
  }

  /** The whole board, with a line break between its lines. */
  public static String of(Board board) {
    return panels(board).stream().flatMap(List::stream).collect(Collectors.joining("\n"));
  }

  static List<String> lines(Panel panel) {
    return panel.accept(new BoardText());
  }

  private static List<String> sentence(Panel panel, Stream<String> parts, String separator) {
    String text = parts.filter(part -> !part.isEmpty()).collect(Collectors.joining(separator));
    return List.of(
        panel.title() + ": " + (text.isEmpty() ? "empty" : text) + (text.endsWith(".") ? "" : "."));
  }

  private static List<String> indented(Panel panel, Stream<String> lines) {
    String legend = panel.legend().isEmpty() ? "" : " (" + panel.legend() + ")";
    return Stream.concat(Stream.of(panel.title() + legend + ":"), lines.map(line -> "  " + line))
        .toList();
  }

  @Override
  public List<String> prose(Panel.Prose prose) {
    return sentence(
        prose,
        prose.paragraphs().stream()
            .map(Cell::text)
            .map(text -> text.matches("|.*[.?!]") ? text : text + "."),
        " ");
  }

  @Override
  public List<String> listing(Panel.Listing listing) {
    return indented(
        listing,
        IntStream.range(0, listing.lines().size())
            .mapToObj(
                i -> listing.lines().get(i) + (i == listing.current() ? "  (running now)" : "")));
  }

  @Override
  public List<String> bars(Panel.Bars bars) {
    return sentence(bars, bars.bars().stream().map(bar -> bar.label() + " " + bar.text()), ", ");
  }

  @Override
  public List<String> timeline(Panel.Timeline timeline) {
    return Stream.concat(
            Stream.of(timeline.title() + ":"), timeline.spoken().stream().map(line -> "  " + line))
        .toList();
  }

  @Override
  public List<String> table(Panel.Table table) {
    return indented(
        table,
        table.rows().stream()
            .map(row -> row(table, row))
            .map(row -> row.isEmpty() ? "empty entry" : row));
  }

  private static String row(Panel.Table table, List<Cell> row) {
    return IntStream.range(0, row.size())
        .filter(column -> !row.get(column).text().matches("-?"))
        .mapToObj(column -> table.columns().get(column) + " " + row.get(column).text())
        .collect(Collectors.joining(", "));
  }

  @Override
  public List<String> chain(Panel.Chain chain) {
    String cells = chain.cells().stream().map(Cell::text).collect(Collectors.joining(", "));
    return List.of(
        chain.title()
            + (chain.firstEnd().isEmpty()
                ? ""
                : ", from " + chain.firstEnd() + " to " + chain.lastEnd())
            + ": "
            + (cells.isEmpty() ? "empty" : cells)
            + ".");
  }

  @Override
  public List<String> ring(Panel.Ring ring) {
    List<String> lines = new ArrayList<>();
    for (Panel.Slot slot : ring.slots()) {
      String bits = slot.bits().stream().map(bit -> " " + bit.text()).collect(Collectors.joining());
      int frame = lines.size();
      lines.add(
          "frame "
              + frame
              + ": "
              + slot.page().text()
              + bits
              + (frame == ring.hand() ? ", under the hand" : ""));
    }
    return indented(ring, lines.stream());
  }

  @Override
  public List<String> address(Panel.Address address) {
    return indented(
        address,
        address.fields().stream()
            .map(
                field ->
                    (field.name().isEmpty() ? "" : field.name() + ": ")
                        + field.bits()
                        + (field.bits().length() > 1 ? " in binary" : "")
                        + (field.value().text().isEmpty()
                            ? ""
                            : ", which is " + field.value().text())));
  }

  @Override
  public List<String> span(Panel.Span span) {
    return indented(
        span,
        span.extents().stream()
            .map(
                extent ->
                    (extent.empty()
                            ? "hole " + extent.label().text().replace("#", "")
                            : extent.label().text())
                        + ", size "
                        + extent.size()
                        + (extent.start().isEmpty() ? "" : ", at " + extent.start())));
  }

  @Override
  public List<String> plot(Panel.Plot plot) {
    return indented(
        plot,
        plot.series().stream()
            .map(
                series ->
                    series.name()
                        + ", by "
                        + plot.axis()
                        + ": "
                        + IntStream.range(0, plot.labels().size())
                            .mapToObj(
                                i ->
                                    series.values().get(i)
                                        + (series.marked().contains(i) ? "!" : "")
                                        + " at "
                                        + plot.labels().get(i))
                            .collect(Collectors.joining(", "))));
  }
}
