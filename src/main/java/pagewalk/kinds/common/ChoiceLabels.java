package pagewalk.kinds.common;

import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Role;

/** The short labels with which a debrief marks a free choice as best or worse. */
public final class ChoiceLabels {
  private ChoiceLabels() {}

  /** A choice that lost nothing. */
  public static Cell best(String move) {
    return Cell.of("✓ " + move + "  best", Role.GOOD);
  }

  /** A choice with a loss, such as "cost 2". */
  public static Cell worse(String move, String loss) {
    return Cell.of("✗ " + move + "  " + loss, Role.BAD);
  }
}
