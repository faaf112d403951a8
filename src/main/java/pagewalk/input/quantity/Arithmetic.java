package pagewalk.input.quantity;

import static pagewalk.input.quantity.Quantity.PRECISION;

import java.math.BigDecimal;
import java.math.BigInteger;
import pagewalk.input.quantity.Scale.Dimension;
import pagewalk.text.InputException;

/** Operations on quantities, which keep track of their units. */
record Arithmetic(Notation notation) {
  private static final int MOST_DIGITS = 300;
  private static final int HIGHEST_POWER = 1000;

  static InputException tooLarge() {
    return new InputException("That is past the limit: numbers run from 10^-300 to 10^300.");
  }

  static BigDecimal checked(BigDecimal amount) {
    if (amount.signum() == 0) {
      return BigDecimal.ZERO;
    }
    if (Math.abs(amount.precision() - amount.scale()) > MOST_DIGITS) {
      throw tooLarge();
    }
    return amount;
  }

  private static InputException unitsClash() {
    return new InputException("Those units do not go together.");
  }

  private static Quantity result(
      BigDecimal amount, double step, Scale scale, Quantity left, Quantity right) {
    return new Quantity(checked(amount), step, scale, Bound.EXACTLY, left.doubt())
        .doubting(right.doubt());
  }

  static Quantity negated(Quantity of) {
    return result(of.amount().negate(), of.step(), of.scale(), of, of);
  }

  Quantity sum(Quantity left, Quantity right) {
    Scale one = left.scale();
    Scale other = right.scale();
    if (one.isBare() != other.isBare()) {
      Scale unit = one.isBare() ? other : one;
      Quantity bare = one.isBare() ? left : right;
      // In "2 + 50 us" the unit may apply to both terms. In "1 - 3%" it does not.
      boolean shared =
          unit.dimension() == Dimension.PERCENT
              ? bare.amount().abs().compareTo(BigDecimal.ONE) > 0
              : notation.takes(unit.dimension())
                  && (notation == Notation.TIME || notation == Notation.SIZE)
                  && unit.factor().compareTo(BigDecimal.ONE) != 0;
      if (shared) {
        return sum(bare.in(unit), one.isBare() ? right : left)
            .doubting("Is every term in the same unit? Give each its own.");
      }
    } else if (one.dimension() != other.dimension()
        && (one.dimension() == Dimension.TIME || other.dimension() == Dimension.TIME)) {
      throw unitsClash();
    }
    return result(left.amount().add(right.amount(), PRECISION), 0, unitOf(one, other), left, right);
  }

  /** A rounded number times an exact one, as in 8.2 x 10^3, is still rounded. */
  Quantity product(Quantity left, Quantity right) {
    if (left.scale().isPhysical() && right.scale().isPhysical()) {
      throw unitsClash();
    }
    return result(
        left.amount().multiply(right.amount(), PRECISION),
        right.step() == 0 ? left.step() * Math.abs(right.value()) : 0,
        unitOf(left.scale(), right.scale()),
        left,
        right);
  }

  private Scale unitOf(Scale one, Scale other) {
    Scale unit = one.dimension().compareTo(other.dimension()) >= 0 ? one : other;
    return unit.isPhysical() || notation.takes(unit.dimension()) ? unit : Scale.NONE;
  }

  Quantity quotient(Quantity left, Quantity right) {
    if (right.amount().signum() == 0) {
      throw new InputException("That divides by zero.");
    }
    Scale below = right.scale();
    if (left.scale().isBare() && measuresTheQuotient(left, right)) {
      return quotient(left, right.in(Scale.NONE)).in(below);
    }
    boolean cancels = left.scale().dimension() == below.dimension();
    if (left.scale().isPhysical() && below.isPhysical() && !cancels) {
      throw unitsClash();
    }
    BigDecimal amount = left.amount().divide(right.amount(), PRECISION);
    // In "1 in 400,000" it is the divisor that was rounded.
    boolean reciprocal = left.amount().compareTo(BigDecimal.ONE) == 0;
    return result(
        amount,
        reciprocal ? Math.abs(amount.doubleValue() / right.value()) * right.step() : 0,
        cancels || below.isPhysical() ? Scale.NONE : left.scale(),
        left,
        right);
  }

  /** Whether the unit is that of the whole fraction, as in "1/2 us" and not in "2^32 / 4 KB". */
  private boolean measuresTheQuotient(Quantity left, Quantity right) {
    return switch (right.scale().dimension()) {
      case NONE, THINGS -> false;
      case TIME -> notation == Notation.TIME;
      case PERCENT -> notation == Notation.RATIO;
      case SIZE -> notation == Notation.SIZE;
      case MULTIPLE -> notation == Notation.SIZE && left.amount().compareTo(right.amount()) < 0;
    };
  }

  static Quantity power(Quantity base, Quantity exponent) {
    if (!base.scale().isBare()) {
      throw new InputException("A unit cannot be raised to a power.");
    }
    int times = exponent(exponent);
    if (base.amount().signum() == 0 && times < 0) {
      throw new InputException("That divides by zero.");
    }
    return result(base.amount().pow(times, PRECISION), 0, Scale.NONE, base, exponent);
  }

  static Quantity shifted(Quantity left, Quantity right, boolean up) {
    int places = exponent(right);
    BigInteger bits = bits(left).shiftLeft(up ? places : -places);
    if (!left.scale().isBare()) {
      throw unitsClash();
    }
    return result(new BigDecimal(bits), 0, Scale.NONE, left, right);
  }

  /** Evaluates "frame address | offset". The offset must fit in the address's trailing zeros. */
  static Quantity joined(Quantity left, Quantity right) {
    if (bits(left).signum() != 0 && bits(left).getLowestSetBit() < bits(right).bitLength()) {
      throw new InputException("The two sides of | overlap. Give one number.");
    }
    return result(left.amount().add(right.amount()), 0, Scale.NONE, left, right);
  }

  private static BigInteger bits(Quantity of) {
    if (!of.isInteger()) {
      throw new InputException("Powers and shifts take whole numbers.");
    }
    return of.settled().toBigInteger();
  }

  private static int exponent(Quantity of) {
    if (!of.scale().isBare()) {
      throw unitsClash();
    }
    if (Math.abs(of.value()) > HIGHEST_POWER) {
      throw tooLarge();
    }
    return bits(of).intValue();
  }
}
