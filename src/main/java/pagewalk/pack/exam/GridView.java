package pagewalk.pack.exam;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pagewalk.puzzle.AnswerGrid;
import pagewalk.puzzle.AnswerGrid.Place;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Hue;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.text.Text;

/** Turns an answer grid into panels. */
final class GridView {
  static final String OWN = "Your answer";
  static final String KEY = "The right answer";

  private GridView() {}

  /** The task, the givens and the grid. */
  static Board board(
      String title, AnswerGrid grid, Map<Place, String> cells, @Nullable Place cursor) {
    List<List<Panel>> rows = new ArrayList<>();
    rows.add(List.of(new Panel.Prose("The question", List.of(Cell.of(grid.task())))));
    rows.addAll(grid.givens(cursor == null ? grid.blanks().get(0).place() : cursor));
    rows.add(List.of(panel(title, grid, cells, cursor, AnswerGrid.UNFILLED)));
    return new Board(rows);
  }

  /** The grid alone, with {@code unfilled} in each cell that is still to be written. */
  static Panel.Timeline panel(
      String title,
      AnswerGrid grid,
      Map<Place, String> cells,
      @Nullable Place cursor,
      String unfilled) {
    Set<Place> blanks =
        grid.blanks().stream().map(AnswerGrid.Blank::place).collect(Collectors.toSet());
    List<Panel.Track> headings = grid.headings();
    List<Panel.Track> tracks = new ArrayList<>();
    List<String> spoken = new ArrayList<>();
    for (Panel.Track heading : headings) {
      spoken.add(spoken(heading.label().text(), heading.cells().stream().map(Cell::text)));
    }
    for (String name : grid.rows()) {
      List<Cell> row = new ArrayList<>();
      List<String> words = new ArrayList<>();
      int wordsWritten = 0;
      for (int column = 0; column < headings.get(0).cells().size(); column++) {
        Place place = new Place(tracks.size(), column);
        String text = cells.get(place);
        Cell cell =
            text != null
                ? grid.show(place, text)
                : Cell.of(blanks.contains(place) ? unfilled : "", Role.QUIET);
        row.add(
            place.equals(cursor)
                ? Cell.of("▸" + cell.text(), Role.CURRENT).in(Hue.JUST_CHANGED)
                : cell);
        if (blanks.contains(place)) {
          words.add(text == null ? "blank" : text);
        }
        wordsWritten = text == null ? wordsWritten : words.size();
      }
      if (wordsWritten > 0) {
        spoken.add(spoken(name, words.stream().limit(wordsWritten)));
      }
      tracks.add(new Panel.Track(name, row));
    }
    return new Panel.Timeline(
        title, "", headings, tracks, cursor == null ? -1 : cursor.column(), spoken);
  }

  private static String spoken(String name, Stream<String> cells) {
    return Text.capital(name) + ": " + cells.collect(Collectors.joining(", "));
  }
}
