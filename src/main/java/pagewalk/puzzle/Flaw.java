package pagewalk.puzzle;

import java.util.List;
import pagewalk.input.json.Errors;
import pagewalk.input.json.Node;

/** The ways in which a puzzle that works can still be a poor one. */
public enum Flaw {
  /** The player is never given a choice. */
  NO_DECISION,
  /** No choice is better than another. */
  NO_DIFFERENCE,
  /** A standard rule already earns three stars. */
  EASY,
  /** The usual mistake gives the right answers. */
  HIDES_MISTAKE,
  /** Something is allowed, but is more often the author's mistake. */
  LIKELY_SLIP;

  /** Those that a puzzle says it has on purpose. */
  public static List<Flaw> onPurpose(Node puzzle) {
    return Errors.each(puzzle.items("onPurpose"), item -> item.oneOf(Flaw.class));
  }
}
