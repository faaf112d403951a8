package pagewalk.puzzle;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A move that counted, and how it was judged when it was made.
 *
 * @param verdict the verdict's name in JSON, or empty if it was not recorded
 * @param question in an exam, the number of the question that the move answered; otherwise 0
 * @param earned the marks for that question, or for a homework attempt, after this move
 * @param ends whether the move finished the attempt
 */
public record Move(
    String text, String verdict, int question, @Nullable Marks earned, boolean ends) {
  /** The verdict of an answer that regrading supplied, after the student's own turned out wrong. */
  public static final String SUPPLIED = "supplied";

  /** A move of which only the text is known. */
  public static Move unjudged(String text) {
    return new Move(text, "", 0, null, false);
  }

  public boolean isMistake() {
    return verdict.equals(Reply.Verdict.MISTAKE.word());
  }

  /** The marks that it earned, or 0 if it earns none. */
  public Marks marks() {
    return Objects.requireNonNullElse(earned, Marks.ZERO);
  }

  public Move marked(int answered, Marks marks) {
    return new Move(text, verdict, answered, marks, ends);
  }
}
