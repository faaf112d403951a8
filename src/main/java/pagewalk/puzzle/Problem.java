package pagewalk.puzzle;

import java.util.List;
import java.util.Optional;

/** A checked problem, which can be started any number of times. */
public interface Problem {
  /** The first position. The same moves always lead to the same positions. */
  Position start();

  /** The rules of this very puzzle and how to type its moves, in paragraphs, for help. */
  List<String> rules();

  /** How long it is, such as "12 steps"; empty if it has nothing to count. */
  default String extent() {
    return "";
  }

  /** How good a puzzle this is, given its worked answer. */
  default Appraisal appraise(Solution solution) {
    return new Appraisal("", List.of());
  }

  /** What was assumed in reading it, for the player to see. */
  default List<String> notes() {
    return List.of();
  }

  /**
   * Whether the puzzle has a move of its own with the name of one of the game's, as "restart" is to
   * a fault handler.
   */
  default boolean hasMove(String move) {
    return false;
  }

  /** Whether mistakes lower the stars. They do not where trying things out is the game. */
  default boolean countsMistakes() {
    return true;
  }

  /** The problem as an exam question, if it can be one. */
  default Optional<Exercise> examForm() {
    return Optional.empty();
  }

  /** Whether there are hints and retries. If not, "undo" is the problem's own move. */
  default boolean givesHelp() {
    return true;
  }

  /** Whether some answer is a figure of its own question, as when a page is in its own frame. */
  default boolean canBeAnsweredByCopying() {
    return false;
  }

  /** The time before step 1, if the puzzle counts in times. Otherwise 0. */
  default long timeOrigin() {
    return 0;
  }

  /** The problem as a table to fill in, if it can be one. */
  default Optional<AnswerGrid> grid() {
    return Optional.empty();
  }
}
