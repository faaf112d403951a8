package pagewalk.input.quantity;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pagewalk.text.InputException;
import pagewalk.text.Text;
import pagewalk.text.expression.ExpressionException;
import pagewalk.text.expression.ExpressionParser;
import pagewalk.text.expression.Lexeme;
import pagewalk.text.expression.Lexer;

/**
 * Evaluates a typed expression. Operators may be words, a bracket after a value multiplies it, and
 * each factor may be a mixed fraction and may be followed by "million", a unit and a noun.
 */
final class QuantityParser extends ExpressionParser<Quantity> {
  private static final List<String> THOUSANDS = List.of("thousand", "million", "billion");
  private static final Map<String, String> OPERATORS =
      Map.of(
          "plus", "+", "minus", "-", "in", "/", "per", "/", "x", "*", "times", "*", "(", "*", "%",
          "");

  private final Tokenizer tokens;
  private final Notation notation;
  private final Arithmetic arithmetic;

  private QuantityParser(Tokenizer tokens, Notation notation) {
    super(new Lexer(tokens.lexemes()));
    this.tokens = tokens;
    this.notation = notation;
    arithmetic = new Arithmetic(notation);
  }

  static Quantity evaluate(String text, Notation notation) {
    try {
      return new QuantityParser(new Tokenizer(text, notation), notation).whole();
    } catch (ExpressionException e) {
      throw new InputException(Text.capital(String.valueOf(e.getMessage())) + ".");
    }
  }

  @Override
  protected InputException expected(String wanted) {
    boolean first = lexer.position() == 0;
    String text = lexer.peek().text();
    if (lexer.isAt(Lexeme.Type.END)) {
      return new InputException(
          first ? "That has no number." : "That calculation is not finished.");
    }
    return new InputException(
        lexer.isAt(Lexeme.Type.NUMBER) || (!first && text.matches("or|and|to|[,;]"))
            ? "That looks like more than one answer."
            : Text.quote(text) + (first ? " is not a number." : " is not understood there."));
  }

  @Override
  protected String nextOperator() {
    return OPERATORS.getOrDefault(lexer.peek().text(), lexer.peek().text());
  }

  @Override
  protected Quantity operand() {
    if (!lexer.isAt(Lexeme.Type.NUMBER)) {
      throw expected("a number");
    }
    return tokens.valueOf(lexer.take());
  }

  @Override
  protected Quantity negate(Lexeme sign, Quantity value) {

    return Arithmetic.negated(value);
  }

  @Override
  protected Quantity operate(String operator, Lexeme place, Quantity left, Quantity right) {
    return switch (operator) {
      case "+" -> arithmetic.sum(left, right);
      case "-" -> arithmetic.sum(left, Arithmetic.negated(right));
      case "*" -> arithmetic.product(left, right);
      case "/" -> arithmetic.quotient(left, right);
      case "^" -> Arithmetic.power(left, right);
      case "|" -> Arithmetic.joined(left, right);
      case "<<", ">>" -> withUnit(Arithmetic.shifted(left, right, operator.equals("<<")));
      default -> throw expected("another operator");
    };
  }

  @Override
  protected Quantity shiftCount() {
    Quantity count = power();
    // C and people disagree about what "7 << 8 * 5" means.
    if (nextOperator().matches("[*/]")) {
      throw new InputException("Put brackets round the shift, to show what is shifted.");
    }
    return count;
  }

  @Override
  protected Quantity factor() {
    Lexeme first = lexer.peek();
    Quantity value =
        isDigits(0) && isDigits(1) && lexer.peek(2).is("/") ? mixedFraction() : power();
    int thousands = THOUSANDS.indexOf(lexer.peek().text()) + 1;
    if (thousands > 0) {
      lexer.take();
      value = arithmetic.product(value, Quantity.exactly(BigDecimal.TEN.pow(3 * thousands)));
    }
    value = withUnit(value);
    // 8,200 us may mean 8.2 us. Nanoseconds and counts are never given to three decimals.
    boolean fractional =
        value.scale().dimension() == Scale.Dimension.PERCENT
            || (value.scale().dimension() == Scale.Dimension.TIME
                && value.scale().factor().compareTo(BigDecimal.ONE) > 0);
    String digits = first.text();
    String doubt = "The comma could be either: type %s or %s.";
    return fractional && digits.matches("\\d{1,3},\\d{3}")
        ? value.doubting(doubt.formatted(digits.replace(",", ""), digits.replace(',', '.')))
        : value;
  }

  private boolean isDigits(int ahead) {
    return lexer.peek(ahead).text().matches("\\d+");
  }

  private Quantity mixedFraction() {
    BigDecimal whole = operand().amount();
    BigDecimal above = operand().amount();
    lexer.take();
    BigDecimal below = isDigits(0) ? operand().amount() : BigDecimal.ZERO;
    if (above.compareTo(below) >= 0) {
      throw new InputException("After a whole number, a fraction must be less than 1.");
    }
    return Quantity.exactly(whole.add(above.divide(below, Quantity.PRECISION)));
  }

  private Quantity withUnit(Quantity number) {
    if (!number.scale().isBare()) {
      return number;
    }
    Optional<Scale> unit = Scale.named(lexer.peek().text(), notation);
    unit.ifPresent(found -> lexer.take());
    while (Wording.isNoun(lexer.peek().text())) {
      lexer.take();
      unit = Optional.of(unit.orElse(Scale.THINGS));
    }
    return unit.map(number::in).orElse(number);
  }
}
