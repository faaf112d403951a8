package pagewalk.kinds.question;

import java.math.BigDecimal;
import java.math.MathContext;
import pagewalk.text.Numbers;

/**
 * What a quantity measures. Times are kept in nanoseconds, sizes in bytes, and ratios as fractions
 * of 1.
 */
enum Unit {
  TIME("a time, such as 8.2 us"),
  SIZE("a size, such as 4 KB"),
  COUNT("a number, such as 1024 or 2^10"),
  RATIO("a fraction, such as 0.1% or 1/1000");

  private static final MathContext SHOWN = new MathContext(6);

  private final String example;

  Unit(String example) {
    this.example = example;
  }

  String example() {
    return example;
  }

  /** Whether rounding makes an answer wrong. */
  boolean isWhole() {
    return this == SIZE || this == COUNT;
  }

  /** In a form that reads back as the same value, to six figures. */
  String show(double value) {
    if (!Double.isFinite(value)) {
      return "?";
    }
    double size = Math.abs(value);
    return switch (this) {
      case TIME ->
          size >= 1e9
              ? plain(value / 1e9) + " s"
              : size >= 1e6
                  ? plain(value / 1e6) + " ms"
                  : size >= 1e3 ? plain(value / 1e3) + " us" : plain(value) + " ns";
      case SIZE ->
          value == Math.rint(value) && value > 0
              ? Numbers.bytes(new BigDecimal(value).toBigInteger())
              : plain(value) + " bytes";
      case COUNT ->
          value != Math.rint(value)
              ? plain(value)
              : value >= 1 << 24 && value == Math.scalb(1.0, Math.getExponent(value))
                  ? "2^" + Math.getExponent(value)
                  : new BigDecimal(value).toPlainString();
      case RATIO -> size > 0 && size < 1e-3 ? "1 in " + plain(1 / value) : plain(value * 100) + "%";
    };
  }

  private static String plain(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(SHOWN).stripTrailingZeros().toPlainString()
        : "?";
  }
}
