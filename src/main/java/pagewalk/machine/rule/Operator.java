package pagewalk.machine.rule;

import java.util.Arrays;

/** The operators of the rule language. None throws: overflow saturates at the limit. */
enum Operator {
  EQUAL("=="),
  UNEQUAL("!="),
  LESS("<"),
  AT_MOST("<="),
  MORE(">"),
  AT_LEAST(">="),
  SHIFT_LEFT("<<"),
  SHIFT_RIGHT(">>"),
  ADD("+"),
  SUBTRACT("-"),
  MULTIPLY("*"),
  DIVIDE("/"),
  REMAINDER("%"),
  MIN("min"),
  MAX("max"),
  /** Gives its left operand, for an assignment. */
  COPY("=");

  /** The largest value. The smallest is its negative, so that every value can be negated. */
  static final long LIMIT = Long.MAX_VALUE;

  private final String symbol;

  Operator(String symbol) {
    this.symbol = symbol;
  }

  static Operator of(String symbol) {
    return Arrays.stream(values())
        .filter(each -> each.symbol.equals(symbol))
        .findFirst()
        .orElseThrow();
  }

  long apply(long left, long right) {
    return switch (this) {
      case EQUAL -> left == right ? 1 : 0;
      case UNEQUAL -> left != right ? 1 : 0;
      case LESS -> left < right ? 1 : 0;
      case AT_MOST -> left <= right ? 1 : 0;
      case MORE -> left > right ? 1 : 0;
      case AT_LEAST -> left >= right ? 1 : 0;
      case SHIFT_LEFT ->
          right < Long.SIZE - 1
              ? product(left, 1L << Math.max(0, right))
              : Long.signum(left) * LIMIT;
      case SHIFT_RIGHT -> left >> Math.min(Long.SIZE - 1, Math.max(0, right));
      case ADD -> sum(left, right);
      case SUBTRACT -> sum(left, -right);
      case MULTIPLY -> product(left, right);
      case DIVIDE -> right == 0 ? 0 : left / right;
      case REMAINDER -> right == 0 ? 0 : left % right;
      case MIN -> Math.min(left, right);
      case MAX -> Math.max(left, right);
      case COPY -> left;
    };
  }

  private static long sum(long left, long right) {
    long sum = left + right;
    return ((left ^ sum) & (right ^ sum)) < 0 ? Long.signum(left) * LIMIT : Math.max(sum, -LIMIT);
  }

  private static long product(long left, long right) {
    long low = left * right;
    long high = Math.multiplyHigh(left, right);
    return high == low >> (Long.SIZE - 1) ? Math.max(low, -LIMIT) : high < 0 ? -LIMIT : LIMIT;
  }
}
