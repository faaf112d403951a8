package pagewalk.puzzle.mistake;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import pagewalk.puzzle.Diagnosis;

/**
 * How well one misconception predicts the answer that was given.
 *
 * @param likelihood the chance that a player with the misconception gives this answer: 0 if it
 *     leads to another answer, and a fraction if it leaves a tie
 * @param byCarelessness the chance that a careless error here gives exactly this answer, or 0 if
 *     that can only be estimated from the choices offered
 * @param variant distinguishes forms of one misconception, since a player sticks to one form
 */
public record Prediction(Diagnosis rule, double likelihood, double byCarelessness, String variant) {
  private static final double NEXT_NUMBER = 0.2;
  private static final double SMALL_NUMBER = 0.1;
  private static final double ONE_DIGIT = 0.02;
  private static final double ANY_OTHER = 0.002;

  public static Prediction of(Diagnosis rule, boolean given) {
    return new Prediction(rule, given ? 1 : 0, 0, "");
  }

  /**
   * Returns the prediction of a misconception that leaves a tie between {@code options}, when the
   * player chose {@code said}.
   */
  public static <T> Prediction among(Diagnosis rule, List<T> options, T said) {
    return new Prediction(
        rule, (double) Collections.frequency(options, said) / options.size(), 0, "");
  }

  /** Returns the prediction of a misconception that leads to the integer {@code predicted}. */
  public static Prediction ofNumber(Diagnosis rule, long predicted, long said, long right) {
    return of(rule, predicted == said)
        .carelessly(chanceOfCarelessness((double) said, (double) right));
  }

  public Prediction carelessly(double chance) {
    return new Prediction(rule, likelihood, chance, variant);
  }

  public Prediction as(String name) {
    return new Prediction(rule, likelihood, byCarelessness, name);
  }

  public boolean fits() {
    return likelihood > 0;
  }

  /**
   * A careless error is far likelier to land next to the right number, or one digit from it, than
   * elsewhere.
   */
  public static double chanceOfCarelessness(double said, double right) {
    if (said != Math.rint(said) || right != Math.rint(right)) {
      return ONE_DIGIT / 2;
    }
    double gap = Math.abs(said - right);
    if (gap <= 2 || Math.max(said, right) < 20) {
      return gap <= 1 ? NEXT_NUMBER : SMALL_NUMBER;
    }
    return Math.max(said, right) < 64
            || differInOneDigit((long) said, (long) right, 10)
            || differInOneDigit((long) said, (long) right, 16)
        ? ONE_DIGIT
        : ANY_OTHER;
  }

  private static boolean differInOneDigit(long one, long other, int radix) {
    String a = Long.toUnsignedString(one, radix);
    String b = Long.toUnsignedString(other, radix);
    return a.length() == b.length()
        && IntStream.range(0, a.length()).filter(i -> a.charAt(i) != b.charAt(i)).count() == 1;
  }
}
