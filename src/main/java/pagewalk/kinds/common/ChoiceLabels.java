package pagewalk.kinds.common;

import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Role;

/** The short labels with which a debrief marks a free choice as best or worse. */
public final class ChoiceLabels {
  private ChoiceLabels() {}

  /** The label for an optimal choice. */
  public static Cell best(String move) {
    return Cell.of("✓ " + move + "  best", Role.GOOD);
  }

  /** The label for a worse choice, with its loss, such as "cost 2". */
  public static Cell worse(String move, String loss) {
    return Cell.of("✗ " + move + "  " + loss, Role.BAD);
  }
}
