package pagewalk.puzzle.board;

import java.util.Arrays;
import java.util.List;

/** Rows of panels, from the top down. The panels of a row stand side by side. */
public record Board(List<List<Panel>> rows) {
  /** A board with these rows, leaving out any that is empty. */
  public Board {
    rows = rows.stream().filter(row -> !row.isEmpty()).toList();
  }

  /** One panel under another. */
  public static Board of(Panel... panels) {
    return new Board(Arrays.stream(panels).map(List::of).toList());
  }
}
