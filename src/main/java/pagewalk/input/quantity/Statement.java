package pagewalk.input.quantity;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pagewalk.text.InputException;
import pagewalk.text.Text;

/** Reads a line: labels and expressions that are joined by equals signs and at most one bound. */
final class Statement {
  private static final Pattern RELATION = Pattern.compile("[=:≤≥]|(?<!<)<(?!<)|(?<!>)>(?!>)");
  private static final Map<String, Bound> BOUNDS =
      Map.of("≤", Bound.AT_MOST, "≥", Bound.AT_LEAST, "<", Bound.BELOW, ">", Bound.ABOVE);
  private static final Pattern NEGATION =
      Pattern.compile("\\b(?:not|no|never|neither|nor|non|except|but|wrong|isnt)\\b|n't|≠|[!/]=");
  private static final Pattern BASE =
      Pattern.compile("(?:\\bin )?\\b(hex(?:adecimal)?|base 16|binary|base 2|decimal|base 10)\\b");
  private static final Pattern RESTATED =
      Pattern.compile("([^(]*[^-+*/^x(<>=:|] )\\(([^()]*)\\)\\.?");
  private static final Pattern NAME = Pattern.compile("[a-z][a-z_' .#-]*+\\d?|\\(?[a-z]\\)");
  private static final Pattern SYMBOL = Pattern.compile("[a-z][a-z_]*");

  /** How far two sides may differ when an earlier figure in the working was rounded. */
  private static final double SLACK = 0.001;

  private static final int LONGEST = 8192;

  private final Notation notation;
  private final List<Quantity> values = new ArrayList<>();

  /** A label such as "hex" or "time in us" says how to read what follows it. */
  private String label = "";

  private Bound bound = Bound.EXACTLY;

  private Statement(Notation notation) {
    this.notation = notation;
  }

  static Quantity read(String line, Notation asked) {
    if (line.length() > LONGEST) {
      throw new InputException("That line is longer than 8 KB, the limit.");
    }
    String text = Wording.standard(line);

    if (NEGATION.matcher(text).find()) {
      throw new InputException("Say what the answer is, not what it is not.");
    }
    Matcher restated = RESTATED.matcher(text);
    if (restated.matches() && restated.group(1).matches(".*\\d.*")) {
      // A final bracket may restate the value, or may multiply it.
      text = restated.group(2).contains("+") ? text : restated.group(1) + "=" + restated.group(2);
    }
    Quantity value = new Statement(asked).chain(text);
    if (!asked.takes(value.scale().dimension())) {
      throw new InputException("That unit does not fit the question.");
    }
    return value;
  }

  private Quantity chain(String text) {
    Matcher relation = RELATION.matcher(text);
    int start = 0;
    int valuesBeforeBound = 0;
    while (relation.find()) {
      String side = text.substring(start, relation.start()).strip();
      String sign = relation.group();
      if (isLabel(side)) {
        label = side.isEmpty() ? label : side;
      } else if (sign.equals(":")) {
        throw new InputException("Only a label can stand before a colon.");
      } else {
        add(side);
      }
      if (BOUNDS.containsKey(sign)) {
        if (bound != Bound.EXACTLY) {
          throw new InputException("Give one bound, not a range.");
        }
        bound = BOUNDS.get(sign);
        valuesBeforeBound = values.size();
      }
      start = relation.end();
    }
    String last = text.substring(start).strip();
    if (valuesBeforeBound == 0) {
      add(last);
    } else if (values.size() > valuesBeforeBound || !isLabel(last)) {
      throw new InputException("That looks like more than one answer.");
    } else if (!Wording.trimmed(last).isEmpty()) {
      // "0.1 > p" means p < 0.1, so reverse the bound. "0.1 at least" is not reversed.
      bound = bound.reversed();
    }
    return conclusion();
  }

  /** Whether this side has no value: it is a name, or a formula such as "(1 - p) * 200". */
  private boolean isLabel(String side) {
    if (side.matches(".*\\b(?:or|and)\\b.*")) {
      return false;
    }
    if (side.isEmpty() || (NAME.matcher(side).matches() && !side.matches(".* \\d"))) {
      return true;
    }
    // If the question asks for p, "1 - p = 0.97" must not be read as the answer 0.97.
    return (notation != Notation.RATIO || !label.isEmpty())
        && side.chars().anyMatch(c -> "-+*/".indexOf(c) >= 0)
        && !notation.readsBareHex()
        && SYMBOL
            .matcher(side.replaceAll("\\d[\\da-z.]*", ""))
            .results()
            .anyMatch(Statement::isVariable);
  }

  private static boolean isVariable(MatchResult word) {
    return word.group().matches("[phta]|[a-z]+_[a-z]+|alpha|ma");
  }

  private void add(String side) {
    Matcher base = BASE.matcher(side + " " + label);
    Notation own = notation;
    String text = side;
    if (base.find()) {
      own =
          base.group(1).matches("hex.*|base 16")
              ? Notation.HEX
              : base.group(1).matches("binary|base 2") ? Notation.BINARY : decimal();
      text = BASE.matcher(side).replaceFirst("");
    }
    Quantity value = QuantityParser.evaluate(Wording.trimmed(text), own);
    values.add(
        Scale.named(label.substring(label.lastIndexOf(' ') + 1), own)
            .filter(unit -> unit.isPhysical() && label.length() > 1 && value.scale().isBare())
            .map(value::in)
            .orElse(value));
  }

  private Notation decimal() {
    return notation.readsBareHex() || notation == Notation.BINARY ? Notation.COUNT : notation;
  }

  /** Returns the last value in the chain, after checking that the earlier ones agree with it. */
  private Quantity conclusion() {
    Quantity last = values.get(0);
    for (Quantity next : values.subList(1, values.size())) {
      last = following(last, next).doubting(last.doubt());
    }
    return new Quantity(last.amount(), last.step(), last.scale(), bound, last.doubt());
  }

  /** A side with no unit may be in the unit of the other. */
  private Quantity following(Quantity earlier, Quantity later) {
    if (isSame(earlier, later)) {
      return later.scale().isBare() && !earlier.scale().isBare() ? earlier : later;
    }
    if (earlier.scale().isBare() && isSame(earlier.in(later.scale()), later)) {
      return later;
    }
    if (later.scale().isBare() && isSame(earlier, later.in(earlier.scale()))) {
      return later.in(earlier.scale());
    }
    throw new InputException(
        "The sides are not equal: %s against %s.", figures(earlier), figures(later));
  }

  private static String figures(Quantity side) {
    BigDecimal shown = side.amount().round(new MathContext(side.isInteger() ? 20 : 6));
    return Text.quote(shown.stripTrailingZeros().toPlainString());
  }

  private boolean isSame(Quantity earlier, Quantity later) {
    if (earlier.scale().isPhysical()
        && later.scale().isPhysical()
        && earlier.scale().dimension() != later.scale().dimension()) {
      return false;
    }
    double gap = earlier.amount().subtract(later.amount(), Quantity.PRECISION).abs().doubleValue();
    double size = Math.abs(earlier.value());
    boolean measured = notation == Notation.TIME || notation == Notation.RATIO;
    if (!measured && later.scale().factor().compareTo(BigDecimal.ONE) <= 0) {
      return earlier.settled().compareTo(later.settled()) == 0;
    }
    boolean cut = later.value() < earlier.value() && gap < later.step() && gap <= size * 0.035;
    return gap <= (measured ? size * SLACK : 0)
        || cut
        || (gap <= later.step() * 0.5000001 && gap <= size * 0.035);
  }
}
