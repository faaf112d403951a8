package pagewalk.machine.rule;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads expressions into instructions. Each method gives the register that holds what it read. */
final class ExpressionReader {
  private static final int FIRST_CONSTANT = Names.variableRegister(Rule.MAX_VARIABLES);
  private static final Pattern NUMBER = Pattern.compile("0x([0-9a-f]+)|0b([01]+)|([0-9]+)");

  private final Lexer lexer;
  private final Names names;
  private final Map<Long, Integer> constants = new HashMap<>();
  private final List<Routine.Instruction> pending = new ArrayList<>();
  private int registers = FIRST_CONSTANT;
  private int operations;
  private int depth;

  ExpressionReader(Lexer lexer, Names names) {
    this.lexer = lexer;
    this.names = names;
  }

  int expression() {
    int left = shift();
    if (next(Operator.Level.COMPARISON).isPresent()) {
      Operator operator = next(Operator.Level.COMPARISON).orElseThrow();
      left = operate(lexer.take(), operator, left, shift());
    }
    if (next(Operator.Level.COMPARISON).isPresent()) {
      throw lexer.error(
          lexer.peek(), "comparisons cannot be chained. For both, write (a < b) * (b < c)");
    }
    if (lexer.peek().is("=")) {
      throw lexer.error(
          lexer.peek(), "'=' assigns. To compare, write ==, and put a comma between assignments");
    }
    return left;
  }

  /** Languages differ on whether a sum or a shift comes first, so a rule has to say. */
  private int shift() {
    int left = product();
    boolean sums = next(Operator.Level.SUM).isPresent();
    left = chain(left, sums ? Operator.Level.SUM : Operator.Level.SHIFT, this::product);
    if (next(sums ? Operator.Level.SHIFT : Operator.Level.SUM).isPresent()) {
      throw lexer.error(lexer.peek(), "a shift next to + or - needs brackets, as in (a >> 1) + b");
    }
    return left;
  }

  private int product() {
    return chain(signed(), Operator.Level.PRODUCT, this::signed);
  }

  private int chain(int first, Operator.Level level, IntSupplier operand) {
    int left = first;
    while (next(level).isPresent()) {
      Operator operator = next(level).orElseThrow();
      Lexeme symbol = lexer.take();
      Lexeme start = lexer.peek();
      int right = operand.getAsInt();
      if ((operator == Operator.DIVIDE || operator == Operator.REMAINDER) && isZero(right)) {
        throw lexer.error(start, "this divides by zero");
      }
      left = operate(symbol, operator, left, right);
    }
    return left;
  }

  private boolean isZero(int register) {
    return constants.getOrDefault(0L, -1) == register;
  }

  private Optional<Operator> next(Operator.Level level) {
    return Operator.of(lexer.peek(), level);
  }

  private int signed() {
    Lexeme start = lexer.peek();
    boolean negative = false;
    while (lexer.accept("-")) {
      negative = !negative;
    }
    int value = operand();
    return negative && !isZero(value)
        ? operate(start, Operator.SUBTRACT, constant(0), value)
        : value;
  }

  private int operand() {
    Lexeme start = lexer.peek();
    Optional<Operator> function = next(Operator.Level.FUNCTION);
    if (start.is("(") || function.isPresent()) {
      if (++depth > Rule.MAX_DEPTH) {
        throw lexer.error(
            start, "the rule is nested more than the limit of " + Rule.MAX_DEPTH + " deep");
      }
      lexer.take();
      int value = function.isPresent() ? call(start, function.get()) : expression();
      lexer.expect(
          ")",
          function.isPresent()
              ? "after the two values of " + start.text()
              : "to close the bracket");
      depth--;
      return value;
    }
    if (start.type() == Lexeme.Type.NUMBER) {
      return constant(number());
    }
    if (start.type() != Lexeme.Type.WORD || Names.KEYWORDS.contains(start.text())) {
      throw lexer.expected("a number or a name");
    }
    lexer.take();
    if (lexer.peek().is("(")) {
      throw lexer.error(
          start, start.quoted() + " is not a function. There are min and max, and * multiplies");
    }
    return names.read(start);
  }

  private int call(Lexeme name, Operator function) {
    String form = "as in " + name.text() + "(a, b)";
    lexer.expect("(", form);
    int left = expression();
    lexer.expect(",", form);
    return operate(name, function, left, expression());
  }

  /** Takes the number that comes next, and gives its value. */
  long number() {
    Lexeme number = lexer.take();
    Matcher parts = NUMBER.matcher(number.text());
    if (!parts.matches()) {
      throw lexer.error(
          number, number.quoted() + " is not a number. To multiply, write *, as in 2*r");
    }
    try {
      return parts.group(1) != null
          ? Long.parseLong(parts.group(1), 16)
          : parts.group(2) != null
              ? Long.parseLong(parts.group(2), 2)
              : Long.parseLong(number.text());
    } catch (NumberFormatException e) {
      throw lexer.error(number, "this number is more than the limit of " + Operator.LIMIT);
    }
  }

  int constant(long value) {
    return constants.computeIfAbsent(value, unused -> registers++);
  }

  /** Adds an instruction whose result has a register of its own. */
  int operate(Lexeme place, Operator operator, int left, int right) {
    emit(place, new Routine.Instruction(operator, left, right, registers));
    return registers++;
  }

  void emit(Lexeme place, Routine.Instruction instruction) {
    if (++operations > Rule.MAX_OPERATIONS) {
      throw lexer.error(
          place, "the rule has more than the limit of " + Rule.MAX_OPERATIONS + " operations");
    }
    pending.add(instruction);
  }

  /** The instructions added since the last call. */
  List<Routine.Instruction> drain() {
    List<Routine.Instruction> drained = List.copyOf(pending);
    pending.clear();
    return drained;
  }

  /** Every register, with the constants in place. */
  long[] registers() {
    long[] values = new long[registers];
    constants.forEach((value, register) -> values[register] = value);
    return values;
  }
}
