package pagewalk.kinds.question.calc;

import java.math.BigDecimal;
import java.util.Optional;
import pagewalk.text.Numbers;

/** What kind of value a variable has: its unit, its limits, and how it is asked for. */
enum Measure {
  BITS(Unit.COUNT, "Bits in %s", "How many bits are in %s?"),
  /** A width in bits that may exceed the width of an address. */
  ENTRY_BITS(Unit.COUNT, "Bits in %s", "How many bits are in %s?"),
  /** A whole number, at least 1. */
  COUNT(Unit.COUNT),
  /** A whole number, at least 0. */
  NUMBER(Unit.COUNT),
  /** A mean or a factor, which need not be whole. */
  REAL(Unit.COUNT),
  SIZE(Unit.SIZE, "Size of %s", "How large is %s?"),
  POWER_SIZE(Unit.SIZE, "Size of %s", "How large is %s?"),
  /** A size in bytes that is computed from bits, and so need not be whole. */
  STORAGE(Unit.SIZE),
  TIME(Unit.TIME, "%s", "How long does %s take?"),
  MEAN_TIME(Unit.TIME),
  RATIO(Unit.RATIO);

  private static final int WIDEST_ENTRY = 4096;
  private static final int LARGEST_POWER = 100;

  /** The relative error by which a given time or rate may have been rounded. */
  private static final double ROUNDING = 0.001;

  final Unit unit;
  final String label;
  final String question;

  Measure(Unit unit) {
    this(unit, "%s", "What is the %s?");
  }

  Measure(Unit unit, String label, String question) {
    this.unit = unit;
    this.label = label;
    this.question = question;
  }

  private boolean isRounded() {
    return this == REAL || unit == Unit.TIME || unit == Unit.RATIO;
  }

  boolean same(BigDecimal one, BigDecimal other) {
    return one.compareTo(other) == 0
        || (isRounded()
            && one.subtract(other).abs().doubleValue() <= one.abs().doubleValue() * ROUNDING);
  }

  /** Describes the allowed range if the value is outside it, or else returns empty. */
  Optional<String> demand(BigDecimal value) {
    boolean natural = Exact.isWhole(value) && value.signum() >= 0;
    String demand =
        switch (this) {
          case BITS ->
              natural && value.doubleValue() <= Long.SIZE ? "" : "a whole number from 0 to 64";
          case ENTRY_BITS ->
              natural && value.doubleValue() <= WIDEST_ENTRY
                  ? ""
                  : "a whole number from 0 to " + WIDEST_ENTRY;
          case COUNT -> natural && value.signum() > 0 ? "" : "a whole number from 1 up";
          case NUMBER -> natural ? "" : "a whole number from 0 up";
          case SIZE -> natural && value.signum() > 0 ? "" : "a whole number of bytes, from 1 up";
          case POWER_SIZE -> Exact.isPowerOfTwo(value) ? "" : "a power of two";
          case RATIO ->
              value.signum() >= 0 && value.compareTo(BigDecimal.ONE) <= 0 ? "" : "from 0 to 100%";
          case REAL, STORAGE, TIME, MEAN_TIME -> value.signum() >= 0 ? "" : "0 or more";
        };
    return Optional.of(
            value.doubleValue() > Math.scalb(1.0, LARGEST_POWER)
                ? "at most 2^" + LARGEST_POWER
                : demand)
        .filter(text -> !text.isEmpty());
  }

  /** Formats a value in its unit, keeping every digit of a whole number too large for a double. */
  String show(BigDecimal value) {
    if (isRounded() || !Exact.isWhole(value) || Exact.fitsDouble(value)) {
      return unit.show(value.doubleValue());
    }
    return unit == Unit.SIZE
        ? Numbers.bytes(value.toBigInteger())
        : value.toBigInteger().toString();
  }
}
