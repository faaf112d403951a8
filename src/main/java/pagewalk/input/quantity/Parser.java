package pagewalk.input.quantity;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import pagewalk.text.InputException;
import pagewalk.text.Text;

/**
 * Works out one expression.
 *
 * <pre>
 * expression = shift { "|" shift }
 * shift      = sum [ ("&lt;&lt;" | "&gt;&gt;") power ] [ unit ]
 * sum        = product { ("+" | "-") product }
 * product    = measured { ("*" | "/" | "in" | before a bracket, nothing) measured }
 * measured   = power [ proper fraction ] [ "million" ] [ unit ] [ noun ]
 * power      = [ "-" ] ( number | "(" expression ")" ) [ "^" power ]
 * </pre>
 */
final class Parser {
  static final int DEEPEST = 64;

  private static final List<String> THOUSANDS = List.of("thousand", "million", "billion");
  private static final Token END = Token.of("");

  private final List<Token> tokens;
  private final Notation notation;
  private final Arithmetic arithmetic;
  private int at;
  private int depth;

  private Parser(List<Token> tokens, Notation notation) {
    this.tokens = tokens;
    this.notation = notation;
    arithmetic = new Arithmetic(notation);
  }

  static Quantity evaluate(String text, Notation notation) {
    Parser parser = new Parser(Tokenizer.tokens(text, notation), notation);
    Quantity value = parser.expression();
    if (parser.at < parser.tokens.size()) {
      throw parser.unexpected();
    }
    return value;
  }

  static InputException tooDeep() {
    return new InputException("That is nested more than " + DEEPEST + " deep, the limit.");
  }

  private Token peek(int ahead) {
    return at + ahead < tokens.size() ? tokens.get(at + ahead) : END;
  }

  private boolean skip(String... texts) {
    boolean found = List.of(texts).contains(peek(0).text());
    at += found ? 1 : 0;
    return found;
  }

  private InputException unexpected() {
    String text = peek(0).text();
    if (text.isEmpty()) {
      return new InputException(at == 0 ? "That has no number." : "That sum is not finished.");
    }
    return new InputException(
        peek(0).number().isPresent() || (at > 0 && text.matches("or|and|to|[,;]"))
            ? "That looks like more than one answer."
            : Text.quote(text) + (at == 0 ? " is not a number." : " is not understood there."));
  }

  private Quantity expression() {
    Quantity value = shift();
    while (skip("|")) {
      value = Arithmetic.joined(value, shift());
    }
    return value;
  }

  private Quantity shift() {
    Quantity value = product();
    boolean summed = false;
    while (peek(0).text().matches("[-+]|plus|minus")) {
      boolean adds = tokens.get(at++).text().matches("\\+|plus");
      Quantity term = product();
      value = arithmetic.sum(value, adds ? term : Arithmetic.negated(term));
      summed = true;
    }
    boolean up = peek(0).text().equals("<<");
    if (!skip("<<", ">>")) {
      return value;
    }
    value = withUnit(Arithmetic.shifted(value, power(), up));
    // C and people disagree about what "7 << 8 + 5" means.
    if (summed || peek(0).text().matches("[-+*/x]")) {
      throw new InputException("Put brackets round the shift, to show what is shifted.");
    }
    return value;
  }

  private Quantity product() {
    Quantity value = measured();
    while (true) {
      if (skip("/", "in", "per")) {
        value = arithmetic.quotient(value, measured());
      } else if (skip("*", "x", "times") || peek(0).text().equals("(")) {
        value = arithmetic.product(value, measured());
      } else {
        return value;
      }
    }
  }

  private Quantity measured() {
    Token first = peek(0);
    boolean mixed = first.isDigits() && peek(1).isDigits() && peek(2).text().equals("/");
    Quantity value = mixed ? mixedFraction() : power();
    int thousands = THOUSANDS.indexOf(peek(0).text()) + 1;
    if (thousands > 0) {
      at++;
      value = arithmetic.product(value, Quantity.exactly(BigDecimal.TEN.pow(3 * thousands)));
    }
    value = withUnit(value);
    // Nobody gives thousandths of a nanosecond or of a count, but 8,200 us may well be 8.2 us.
    boolean fractional =
        value.scale().dimension() == Scale.Dimension.PERCENT
            || (value.scale().dimension() == Scale.Dimension.TIME
                && value.scale().factor().compareTo(BigDecimal.ONE) > 0);
    return fractional && first.text().matches("\\d{1,3},\\d{3}")
        ? value.doubting(
            "The comma could be either: type "
                + first.text().replace(",", "")
                + " or "
                + first.text().replace(',', '.')
                + ".")
        : value;
  }

  private Quantity mixedFraction() {
    BigDecimal whole = peek(0).number().orElseThrow().amount();
    BigDecimal above = peek(1).number().orElseThrow().amount();
    BigDecimal below = peek(3).number().map(Quantity::amount).orElse(BigDecimal.ZERO);
    if (!peek(3).isDigits() || above.compareTo(below) >= 0) {
      throw new InputException("After a whole number, a fraction must be less than 1.");
    }
    at += 4;
    return Quantity.exactly(whole.add(above.divide(below, Quantity.PRECISION)));
  }

  private Quantity withUnit(Quantity number) {
    Optional<Scale> unit = Scale.named(peek(0).text(), notation);
    if (unit.isEmpty() || !number.scale().isBare()) {
      return number.scale().isBare() && skipNouns() ? number.in(Scale.THINGS) : number;
    }
    at++;
    skipNouns();
    return number.in(unit.get());
  }

  private boolean skipNouns() {
    int start = at;
    while (Wording.isNoun(peek(0).text())) {
      at++;
    }
    return at > start;
  }

  private Quantity power() {
    boolean negative = skip("-");
    Quantity value;
    if (skip("(")) {
      descend();
      value = expression();
      depth--;
      if (!skip(")")) {
        throw unexpected();
      }
    } else {
      value = peek(0).number().orElseThrow(this::unexpected);
      at++;
    }
    if (skip("^")) {
      if (!value.scale().isBare()) {
        throw new InputException("A unit cannot be raised to a power.");
      }
      descend();
      skip("+");
      value = Arithmetic.power(value, power());
      depth--;
    }
    return negative ? Arithmetic.negated(value) : value;
  }

  private void descend() {
    if (++depth > DEEPEST) {
      throw tooDeep();
    }
  }
}
