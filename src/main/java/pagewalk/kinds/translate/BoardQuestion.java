package pagewalk.kinds.translate;

import java.util.function.Supplier;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.board.Board;

/** A question, and the board to show while it is asked. */
public record BoardQuestion(Question question, Supplier<Board> board) {}
