package pagewalk.puzzle.board;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Rows of panels, from the top down. The panels of a row stand side by side. */
public record Board(List<List<Panel>> rows) {
  /** A board with these rows, leaving out any that is empty. */
  public Board {
    rows = rows.stream().filter(row -> !row.isEmpty()).toList();
  }

  /** Returns a board with these panels stacked vertically. */
  public static Board of(Panel... panels) {
    return new Board(Arrays.stream(panels).map(List::of).toList());
  }

  /** Every panel, in reading order. */
  public Stream<Panel> panels() {
    return rows.stream().flatMap(List::stream);
  }

  /** The same layout, with each panel replaced. */
  public Board map(UnaryOperator<Panel> change) {
    return new Board(rows.stream().map(row -> row.stream().map(change).toList()).toList());
  }
}
