package pagewalk.puzzle;

import java.util.List;
import java.util.function.IntFunction;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;

/** One way through a finished puzzle: its moments, and the board to show for each step. */
public record Review(String title, List<Moment> moments, IntFunction<Board> boardAt) {

  /** In place of a step: the board for the whole puzzle. */
  public static final int OVERVIEW = 0;

  /** A step worth a word. {@code mark} sums it up, and {@code retry} lets play restart there. */
  public record Moment(int step, Cell mark, String text, boolean retry) {}
}
