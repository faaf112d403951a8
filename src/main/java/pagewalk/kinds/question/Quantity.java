package pagewalk.kinds.question;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pagewalk.text.Text;

/**
 * A quantity as someone typed it.
 *
 * @param step the value of its last figure, which says how far it was rounded
 * @param scale what its unit multiplied it by; 0 if it had none
 */
record Quantity(double value, double step, double scale) {
  private static final String NUMBER = "0x\\p{XDigit}+|(?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d{1,3})?";
  private static final Pattern FACTOR =
      Pattern.compile("([*/]?)(" + NUMBER + ")(?:\\^\\(?([-+]?\\d{1,3})\\)?)?([kmgtpe](?=[*/]))?");
  private static final String NOUNS =
      "(?:page"
          + " ?)?(?:entries|entry|frames?|pages?|faults?|bits?|levels?|tables?|process(?:es)?|write-?backs?|rows?)$";
  private static final String PREFIXES = "kmgtpe";
  private static final double FINE = 0.001;
  private static final double COARSEST = 0.035;

  /** Books give rates below this to one figure. */
  private static final double TINY_RATE = 0.01;

  /** The most that rounding to one figure can lose, as when 1.5 becomes 1. */
  private static final double ONE_FIGURE = 1 / 3.0;

  /**
   * Reads "8.2us", "8,200 ns", "4 MiB", "2^20", "0.1%", "1/1000", "1 in 1000", "6e-6" or "6 x
   * 10^-6". Of "p < 6e-6" or "2 + 50 = 52 ns" it reads the last part.
   */
  static Optional<Quantity> parse(String typed, Unit unit) {
    String text = normalised(typed);
    Matcher factor = FACTOR.matcher(text);
    double value = 1;
    double step = 0;
    int end = 0;
    while (end < text.length()
        && factor.region(end, text.length()).lookingAt()
        && factor.group(1).isEmpty() == (end == 0)) {
      double power =
          Math.pow(
                  number(factor.group(2)),
                  factor.group(3) == null ? 1 : Integer.parseInt(factor.group(3)))
              * (factor.group(4) == null ? 1 : binary(factor.group(4)));
      step =
          end == 0
              ? (factor.group(3) == null ? lastFigure(factor.group(2)) : 0)
              : factor.group(1).equals("/")
                  ? value / power / power * lastFigure(factor.group(2))
                  : step * power;
      value = factor.group(1).equals("/") ? value / power : value * power;
      end = factor.end();
    }
    String suffix = text.substring(end);
    double scale = suffix.isEmpty() ? 1 : scale(suffix, unit);
    return end > 0 && Double.isFinite(value * scale)
        ? Optional.of(new Quantity(value * scale, step * scale, suffix.isEmpty() ? 0 : scale))
        : Optional.empty();
  }

  private static String normalised(String typed) {
    return Text.fold(typed)
        .replaceAll("[\\p{Pd}−]", "-")
        .replace('μ', 'u')
        .replace('⁄', '/')
        .replace("**", "^")
        .replaceFirst("^.*[=≈≤≥<>] ?", "")
        .replaceFirst("^(?:about|approx\\w*|~) ?", "")
        .replaceFirst("\\.$", "")
        .replaceFirst(NOUNS, "")
        .replaceFirst("^one ", "1 ")
        .replaceAll(" (?:in|per|out of) (?=\\d)", "/")
        .replaceAll("[ _']", "")
        .replaceAll("[×·]|(?<=[\\dkmg])(?<!^0)x", "*")
        .replaceAll("(?<=\\d)(?<!^0),(?=\\d{3}(?!\\d))", "")
        .replace(',', '.');
  }

  private static double number(String digits) {
    return digits.startsWith("0x")
        ? new BigInteger(digits.substring(2), 16).doubleValue()
        : Double.parseDouble(digits);
  }

  private static double lastFigure(String digits) {
    if (digits.startsWith("0x")) {
      return 0;
    }
    BigDecimal exact = new BigDecimal(digits);
    return (digits.contains(".") ? exact : exact.stripTrailingZeros()).ulp().doubleValue();
  }

  private static double binary(String prefix) {
    return Math.pow(1024, PREFIXES.indexOf(prefix.charAt(0)) + 1);
  }

  /** Not a number, if the suffix is no unit of this kind. */
  private static double scale(String suffix, Unit unit) {
    return switch (unit) {
      case TIME ->
          suffix.matches("n(s|secs?|anoseconds?)")
              ? 1
              : suffix.matches("u(s|secs?)|microseconds?")
                  ? 1e3
                  : suffix.matches("m(s|secs?|illiseconds?)")
                      ? 1e6
                      : suffix.matches("s|secs?|seconds?") ? 1e9 : Double.NaN;
      case SIZE ->
          suffix.matches("b|bytes?")
              ? 1
              : suffix.matches("[kmgtpe](i?b|i?bytes?|[a-z]{2,3}bytes?)?")
                  ? binary(suffix)
                  : Double.NaN;
      case COUNT -> suffix.matches("[kmgtpe]i?") ? binary(suffix) : Double.NaN;
      case RATIO -> suffix.matches("%|percent") ? 0.01 : Double.NaN;
    };
  }

  /** Whether this is the value, or a sensible rounding of it. */
  boolean agrees(double exact, Unit unit) {
    double error = Math.abs(value - exact);
    if (error <= Math.abs(exact) * 1e-14) {
      return true;
    }
    if (unit.isWhole() && scale <= 1) {
      return false;
    }
    return isRoundingOf(exact, unit.isWhole() ? 0 : FINE)
        || (unit == Unit.SIZE && inThousands().isRoundingOf(exact, 0));
  }

  /** Whether this is the value rounded too far to be sure of, or rounded twice. */
  boolean isCloseTo(double exact, Unit unit) {
    double error = Math.abs(value - exact);
    boolean tinyRate = unit == Unit.RATIO && exact < TINY_RATE;
    return !unit.isWhole()
        && error <= step * 0.55
        && error <= exact * (tinyRate ? ONE_FIGURE : COARSEST);
  }

  private boolean isRoundingOf(double exact, double slack) {
    double error = Math.abs(value - exact);
    boolean rounded = error <= step * 0.5000001 || (value < exact && error < step);
    return error <= Math.abs(exact) * slack || (rounded && error <= Math.abs(exact) * COARSEST);
  }

  /** The same figures, with K meaning 1000. */
  private Quantity inThousands() {
    double ratio = Math.pow(1000.0 / 1024, Math.log(scale) / Math.log(1024));
    return new Quantity(value * ratio, step * ratio, scale);
  }

  /** The same figures in another unit. */
  Quantity times(double factor) {
    return new Quantity(value * factor, step * factor, factor);
  }
}
