package pagewalk.puzzle;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import pagewalk.puzzle.board.Board;
import pagewalk.text.Text;

/** What a puzzle in play may offer besides its questions. All of it is optional. */
public interface PlayAids {
  /** The board as a line that is still being typed would make it, if the kind draws such lines. */
  default Optional<Board> preview(String typed) {
    return Optional.empty();
  }

  /** What played by itself between the last accepted move, or the start, and now. */
  default List<Scene> interlude() {
    return List.of();
  }

  /** A line as the move that is played and saved. */
  default String moveOf(String line) {
    return Text.fold(line);
  }

  /** The text that the player is to edit, where answers are revised and not typed afresh. */
  default Optional<String> draft() {
    return Optional.empty();
  }

  /** The best score so far, if the puzzle has one to chase. Lower is better. */
  default OptionalInt score() {
    return OptionalInt.empty();
  }

  /**
   * The whole puzzle by a wrong rule and by the right one, for each step, if the kind can draw
   * that.
   */
  default Optional<IntFunction<Board>> replay(String mistake) {
    return Optional.empty();
  }

  /** All of memory, to browse beside the board, if the puzzle has a dump of it. */
  default Optional<Board> dump() {
    return Optional.empty();
  }

  /** How many of the interlude's first scenes the last reply has told already. */
  default int scenesInReply() {
    return 0;
  }

  /**
   * Whether a step that takes no decision has been shown often enough to be a {@link #routineMove}.
   */
  static boolean isShownEnough(long times) {
    return times >= 2;
  }

  /** Whether a line is always one move here, even if it has semicolons or commas in it. */
  default boolean takesLineWhole() {
    return false;
  }

  /** The next move, if the last one asked for more than a single step, as "run on" does. */
  default Optional<String> continuation() {
    return Optional.empty();
  }

  /**
   * The right move, if it takes no decision and has been shown often enough. It is still a move
   * like any other, so that saves and scripts do not depend on who makes it.
   */
  default Optional<String> routineMove() {
    return Optional.empty();
  }

  /** The harm that a mistaken move would do, to be shown before it is taken back. */
  default List<Scene> consequences(String move) {
    return List.of();
  }
}
