package pagewalk.pack.exam;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pagewalk.puzzle.AnswerGrid;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Hue;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.text.Text;

/** An answer grid, drawn. */
final class GridView {
  static final String OWN = "Your answer";
  static final String KEY = "The right answer";

  private GridView() {}

  static Board board(
      String title,
      AnswerGrid grid,
      Map<AnswerGrid.Place, String> cells,
      Optional<AnswerGrid.Place> cursor) {
    List<List<Panel>> rows = new ArrayList<>();
    rows.add(List.of(new Panel.Prose("The question", List.of(Cell.of(grid.task())))));
    rows.addAll(grid.givens(cursor.orElse(grid.blanks().get(0).place())));
    rows.add(List.of(panel(title, grid, cells, cursor, AnswerGrid.UNFILLED)));
    return new Board(rows);
  }

  /** {@code unfilled} stands in each cell that is still to be written. */
  static Panel.Timeline panel(
      String title,
      AnswerGrid grid,
      Map<AnswerGrid.Place, String> cells,
      Optional<AnswerGrid.Place> cursor,
      String unfilled) {
    Set<AnswerGrid.Place> blanks =
        grid.blanks().stream().map(AnswerGrid.Blank::place).collect(Collectors.toSet());
    List<Panel.Track> headings = grid.headings();
    int columns = headings.get(0).cells().size();
    List<Panel.Track> tracks = new ArrayList<>();
    List<String> spoken =
        new ArrayList<>(
            headings.stream()
                .map(
                    heading ->
                        spoken(heading.label().text(), heading.cells().stream().map(Cell::text)))
                .toList());
    for (String name : grid.rows()) {
      List<AnswerGrid.Place> places =
          IntStream.range(0, columns)
              .mapToObj(column -> new AnswerGrid.Place(tracks.size(), column))
              .toList();
      List<Cell> row =
          places.stream()
              .map(
                  place -> {
                    Cell cell =
                        cells.containsKey(place)
                            ? grid.show(place, cells.getOrDefault(place, ""))
                            : Cell.of(blanks.contains(place) ? unfilled : "", Role.QUIET);
                    return cursor.equals(Optional.of(place))
                        ? Cell.of("▸" + cell.text(), Role.CURRENT).in(Hue.JUST_CHANGED)
                        : cell;
                  })
              .toList();
      int last =
          places.stream()
              .filter(cells::containsKey)
              .mapToInt(AnswerGrid.Place::column)
              .max()
              .orElse(-1);
      if (last >= 0) {
        spoken.add(
            spoken(
                name,
                places.stream()
                    .limit(last + 1L)
                    .filter(blanks::contains)
                    .map(place -> cells.getOrDefault(place, "blank"))));
      }
      tracks.add(new Panel.Track(name, row));
    }
    return new Panel.Timeline(
        title, "", headings, tracks, cursor.map(AnswerGrid.Place::column).orElse(-1), spoken);
  }

  private static String spoken(String name, Stream<String> cells) {
    return Text.capital(name) + ": " + cells.collect(Collectors.joining(", "));
  }
}
