package pagewalk.machine.rule;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pagewalk.text.Numbers;
import pagewalk.text.expression.ExpressionParser;
import pagewalk.text.expression.Lexeme;
import pagewalk.text.expression.Lexer;

/** Compiles a rule's expressions to instructions. Parsing one returns its result register. */
final class RuleCompiler extends ExpressionParser<Integer> {

  private final Names names;
  private final Map<Long, Integer> constants = new HashMap<>();
  private final List<Routine.Instruction> pending = new ArrayList<>();
  private int registers = Names.variableRegister(Rule.MAX_VARIABLES);
  private int operations;

  RuleCompiler(Lexer lexer, Names names) {
    super(lexer);
    this.names = names;
  }

  @Override
  public Integer expression() {
    Integer value = super.expression();
    if (lexer.peek().is("=")) {
      throw lexer
          .peek()
          .error("'=' assigns. To compare, write ==, and put a comma between assignments");
    }
    return value;
  }

  @Override
  protected Integer operand() {
    Lexeme start = lexer.peek();
    if (start.is("min") || start.is("max")) {
      return nested(() -> call(lexer.take()));
    }
    if (lexer.isAt(Lexeme.Type.NUMBER)) {
      return constant(number());
    }
    if (!lexer.isAt(Lexeme.Type.WORD) || Names.KEYWORDS.contains(start.text())) {
      throw expected("a number or a name");
    }
    lexer.take();
    if (lexer.peek().is("(")) {
      throw start.error(
          start.quoted() + " is not a function. There are min and max, and * multiplies");
    }
    return names.read(start);
  }

  private Integer call(Lexeme name) {
    String form = "as in " + name.text() + "(a, b)";
    lexer.expect("(", form);
    Integer left = expression();
    lexer.expect(",", form);
    Integer result = operate(name.text(), name, left, expression());
    lexer.expect(")", "after the two values of " + name.text());
    return result;
  }

  /** Takes the number that comes next, and returns its value. */
  long number() {
    Lexeme number = lexer.take();
    if (!number.text().matches("0x[0-9a-f]+|0b[01]+|[0-9]+")) {
      throw number.error(number.quoted() + " is not a number. To multiply, write *, as in 2*r");
    }
    long value = Numbers.parse(number.text()).orElse(-1);
    if (value < 0) {
      throw number.error("this number is more than the limit of " + Operator.LIMIT);
    }
    return value;
  }

  @Override
  protected Integer negate(Lexeme sign, Integer value) {
    return value.equals(constants.get(0L)) ? value : operate("-", sign, constant(0), value);
  }

  @Override
  protected Integer operate(String operator, Lexeme place, Integer left, Integer right) {
    if (operator.matches("[/%]") && right.equals(constants.get(0L))) {
      throw place.error("this divides by zero");
    }
    emit(place, Operator.of(operator), left, right, registers);
    return registers++;
  }

  int constant(long value) {
    return constants.computeIfAbsent(value, unused -> registers++);
  }

  void emit(Lexeme place, Operator operator, int left, int right, int result) {
    if (++operations > Rule.MAX_OPERATIONS) {
      throw place.error(
          "the rule has more than the limit of " + Rule.MAX_OPERATIONS + " operations");
    }
    pending.add(new Routine.Instruction(operator, left, right, result));
  }

  /** The instructions added since the last call. */
  List<Routine.Instruction> drain() {
    List<Routine.Instruction> drained = List.copyOf(pending);
    pending.clear();
    return drained;
  }

  /** The initial value of every register: its constant, or else 0. */
  List<Long> registers() {
    List<Long> values = new ArrayList<>(Collections.nCopies(registers, 0L));
    constants.forEach((value, register) -> values.set(register, value));
    return values;
  }
}
