package pagewalk.puzzle;

import java.util.List;

/**
 * A question to the player.
 *
 * @param step the reference or access that it is about, counted from 1
 * @param progress "step 4 of 12"
 * @param choices the moves that arrows go through, right and wrong alike
 * @param radix the base of the keypad, if the answer may be a number that no choice offers; else 0
 */
public record Prompt(int step, String progress, String text, List<Choice> choices, int radix) {

  /** "step 4". */
  public String place() {
    return progress.replaceFirst(" of \\d+$", "");
  }

  /** A move on offer. One with no label has no button: it is picked on the board. */
  public record Choice(String label, String move) {
    /** A choice whose label is its move. */
    public static Choice of(String move) {
      return new Choice(move, move);
    }
  }
}
