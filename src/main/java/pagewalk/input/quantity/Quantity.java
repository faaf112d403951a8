package pagewalk.input.quantity;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import pagewalk.text.InputException;
import pagewalk.text.Text;

/**
 * A quantity as someone typed it.
 *
 * @param amount in nanoseconds, in bytes, or a plain number
 * @param step the place value of its last digit, which says how far it was rounded; 0 if exact
 * @param doubt a question to ask the player if the input is ambiguous, or else empty
 */
public record Quantity(BigDecimal amount, double step, Scale scale, Bound bound, String doubt) {
  /** Enough significant digits for the product of two addresses. */
  static final MathContext PRECISION = new MathContext(60);

  private static final MathContext SETTLED = new MathContext(50);

  static Quantity exactly(BigDecimal amount) {
    return new Quantity(amount, 0, Scale.NONE, Bound.EXACTLY, "");
  }

  /**
   * Reads a whole line.
   *
   * @throws InputException with a sentence for the player, if any of it is not understood
   */
  public static Quantity read(String typed, Notation notation) {
    return Statement.read(Text.fold(typed), notation);
  }

  /** Reads a whole line, if all of it is understood. */
  public static Optional<Quantity> find(String typed, Notation notation) {
    try {
      return Optional.of(read(typed, notation));
    } catch (InputException unread) {
      return Optional.empty();
    }
  }

  public double value() {
    return amount.doubleValue();
  }

  /**
   * The value as an unsigned number of up to 64 bits.
   *
   * @throws InputException with a sentence for the player, if it is not plainly one
   */
  public long requireWhole() {
    if (!doubt.isEmpty()) {
      throw new InputException(doubt);
    }
    if (bound != Bound.EXACTLY) {
      throw new InputException("Give the value itself, not a bound.");
    }
    if (!isInteger() || amount.signum() < 0) {
      throw new InputException("That is not a whole number from 0 up.");
    }
    if (settled().toBigInteger().bitLength() > Long.SIZE) {
      throw new InputException("That takes more than 64 bits.");
    }
    return settled().longValue();
  }

  /** This quantity as a multiple of a unit. A number with no unit is taken to be in that one. */
  public Quantity countOf(Scale unit) {
    return scale.isBare()
        ? this
        : new Quantity(amount.divide(unit.factor(), PRECISION), 0, Scale.NONE, bound, doubt);
  }

  /** The amount, without the error that a division leaves in the last digits. */
  BigDecimal settled() {
    return amount.round(SETTLED).stripTrailingZeros();
  }

  boolean isInteger() {
    return settled().scale() <= 0;
  }

  /** The number without its unit: 8.2 for 8.2 us. */
  public BigDecimal figure() {
    return amount.divide(scale.factor(), PRECISION);
  }

  /** Returns the same number with a different unit: 8.2 us becomes 8.2 ms, for example. */
  public Quantity in(Scale other) {
    return new Quantity(
        figure().multiply(other.factor()),
        step / scale.factor().doubleValue() * other.factor().doubleValue(),
        other,
        bound,
        doubt);
  }

  Quantity doubting(String question) {
    return new Quantity(amount, step, scale, bound, doubt.isEmpty() ? question : doubt);
  }
}
