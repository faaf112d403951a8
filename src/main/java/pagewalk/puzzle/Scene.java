package pagewalk.puzzle;

import java.util.function.Supplier;
import pagewalk.puzzle.board.Board;

/** A moment with no decision in it. The board is made only if a front end shows it. */
public record Scene(String caption, Supplier<Board> board) {}
