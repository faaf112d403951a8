package pagewalk.ui.lines;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;

/** A panel as any printed format takes it: a caption, and then a table or some lines. */
final class PrintedPanel {
  private PrintedPanel() {}

  static String caption(Panel panel) {
    return panel.title() + (panel.legend().isEmpty() ? "" : " (" + panel.legend() + ")");
  }

  /** Its rows, the heading first, if it is a table. */
  static Optional<List<List<String>>> rows(Panel panel) {
    if (panel instanceof Panel.Table table) {
      return Optional.of(
          Stream.concat(
                  Stream.of(table.columns()),
                  table.rows().stream().map(row -> row.stream().map(Cell::text).toList()))
              .toList());
    }
    if (panel instanceof Panel.Timeline timeline) {
      return Optional.of(
          Stream.concat(timeline.headings().stream(), timeline.tracks().stream())
              .map(
                  track ->
                      Stream.concat(Stream.of(track.label()), track.cells().stream())
                          .map(Cell::text)
                          .toList())
              .toList());
    }
    return Optional.empty();
  }

  static List<String> lines(Panel panel) {
    List<String> spoken = BoardText.lines(panel);
    Stream<String> lines =
        panel instanceof Panel.Prose prose
            ? prose.paragraphs().stream().map(Cell::text)
            : spoken.stream().skip(spoken.size() > 1 ? 1 : 0);
    return lines.map(String::strip).filter(line -> !line.isEmpty()).toList();
  }
}
