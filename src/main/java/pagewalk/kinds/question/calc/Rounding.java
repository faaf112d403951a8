package pagewalk.kinds.question.calc;

import pagewalk.input.quantity.Quantity;
import pagewalk.input.quantity.Scale;

/** Whether a typed quantity stands for an exact value, given how far it was rounded. */
record Rounding(Quantity said, Unit unit) {
  private static final double FINE = 0.001;
  private static final double COARSEST = 0.035;
  private static final double HALF = 0.5000001;
  private static final double ONE_PER_CENT = 0.01;

  /** The most that rounding to one figure can lose, as when 1.5 becomes 1. */
  private static final double ONE_FIGURE = 1 / 3.0;

  double error(double exact) {
    return Math.abs(said.value() - exact);
  }

  /** Whether this is the value, a sensible rounding of it, or off only by rounded working. */
  boolean agrees(double exact) {
    return isRoundingOf(exact)
        || (!unit.isWhole() && error(exact) <= exact * FINE && keepsTheRest(exact));
  }

  /** Whether this is the value, rounded or cut at the last figure typed. */
  boolean isRoundingOf(double exact) {
    if (error(exact) <= Math.abs(exact) * 1e-14) {
      return true;
    }
    if (unit.isWhole() && said.scale().factor().doubleValue() <= 1) {
      return false;
    }
    boolean cut = said.value() < exact && error(exact) < step() * (1 - 1e-9);
    return (error(exact) <= exact * COARSEST && (cut || isNearest(exact)) && keepsTheRest(exact))
        || (unit == Unit.SIZE && isInThousands(exact));
  }

  /** Whether no other number with as many figures is nearer to the value. */
  boolean isNearest(double exact) {
    return error(exact) <= step() * HALF;
  }

  /** Whether this is the value rounded too far to be sure of, or rounded twice. */
  boolean isCloseTo(double exact) {
    boolean rate = unit == Unit.RATIO;
    double step = rate && said.value() == 1 ? Math.min(said.step(), ONE_PER_CENT) : said.step();
    // Books give rates below one per cent to one figure.
    return !unit.isWhole()
        && error(exact) <= step * 0.55
        && error(exact) <= exact * (rate && exact < ONE_PER_CENT ? ONE_FIGURE : COARSEST);
  }

  /** The zeros of 80% and of 4000 KB are figures, while those of 8200 ns may be padding. */
  private double step() {
    return unit.isWhole() || said.scale().dimension() == Scale.Dimension.PERCENT
        ? Math.min(said.step(), said.scale().factor().doubleValue())
        : said.step();
  }

  /** A hit rate also states a miss rate, and 100% for 97% loses all of that. */
  private boolean keepsTheRest(double exact) {
    return unit != Unit.RATIO || error(exact) <= (1 - exact) * ONE_FIGURE;
  }

  /** Whether the figures are right with K meaning 1000, as in 4.19 MB for 4 MiB. */
  private boolean isInThousands(double exact) {
    double ratio = said.scale().decimalRatio();
    double error = Math.abs(said.value() * ratio - exact);
    return error <= step() * ratio * HALF && error <= exact * COARSEST;
  }
}
