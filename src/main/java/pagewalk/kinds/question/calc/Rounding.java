package pagewalk.kinds.question.calc;

import pagewalk.input.quantity.Quantity;
import pagewalk.input.quantity.Scale;

/** Decides whether a typed quantity matches an exact value, allowing for rounding. */
record Rounding(Quantity said, Unit unit) {
  private static final double FINE = 0.001;
  private static final double COARSEST = 0.035;
  private static final double HALF = 0.5000001;
  private static final double ONE_PER_CENT = 0.01;

  /** The largest relative error from rounding to one significant figure, as when 1.5 becomes 1. */
  private static final double ONE_FIGURE = 1 / 3.0;

  double error(double exact) {
    return Math.abs(said.value() - exact);
  }

  /**
   * Whether the answer is exact, sensibly rounded, or off only by rounding in intermediate steps.
   */
  boolean agrees(double exact) {
    return isRoundingOf(exact)
        || (!unit.isWhole() && error(exact) <= exact * FINE && keepsTheRest(exact));
  }

  /** Whether the answer is the exact value, rounded or truncated at the last digit typed. */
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

  /** Whether no other number with as many significant figures is nearer to the exact value. */
  boolean isNearest(double exact) {
    return error(exact) <= step() * HALF;
  }

  /** Whether the answer is close, but rounded too coarsely to accept, or rounded twice. */
  boolean isCloseTo(double exact) {
    boolean rate = unit == Unit.RATIO;
    double step = rate && said.value() == 1 ? Math.min(said.step(), ONE_PER_CENT) : said.step();
    // Books give rates below one per cent to one significant figure.
    return !unit.isWhole()
        && error(exact) <= step * 0.55
        && error(exact) <= exact * (rate && exact < ONE_PER_CENT ? ONE_FIGURE : COARSEST);
  }

  /**
   * Returns the answer's precision. Zeros are significant in 80% and 4000 KB, but may be padding in
   * 8200 ns.
   */
  private double step() {
    return unit.isWhole() || said.scale().dimension() == Scale.Dimension.PERCENT
        ? Math.min(said.step(), said.scale().factor().doubleValue())
        : said.step();
  }

  /** Whether a rate's complement stays accurate: a hit rate of 100% for 97% loses the miss rate. */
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
