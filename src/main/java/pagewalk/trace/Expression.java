package pagewalk.trace;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.regex.Pattern;
import pagewalk.text.InputException;
import pagewalk.text.Text;

/** Whole-number arithmetic in a listing: + - * / %, brackets, and loop variables. */
final class Expression {
  private static final Pattern TOKEN = Pattern.compile("\\d+|\\p{L}\\w*|\\S");

  private final String text;
  private final Deque<String> tokens = new ArrayDeque<>();
  private final Map<String, Long> variables;

  private Expression(String text, Map<String, Long> variables) {
    this.text = text;
    this.variables = variables;
    TOKEN.matcher(text).results().forEach(token -> tokens.add(token.group()));
  }

  static long evaluate(String text, Map<String, Long> variables) {
    Expression expression = new Expression(text, variables);
    try {
      long value = expression.sum();
      if (!expression.tokens.isEmpty()) {
        throw expression.unreadable();
      }
      return value;
    } catch (ArithmeticException | NumberFormatException e) {
      throw new InputException(Text.quote(text) + " divides by zero or is too large");
    }
  }

  private long sum() {
    long value = product();
    while (true) {
      if (take("+")) {
        value = Math.addExact(value, product());
      } else if (take("-")) {
        value = Math.subtractExact(value, product());
      } else {
        return value;
      }
    }
  }

  private long product() {
    long value = atom();
    while (true) {
      if (take("*")) {
        value = Math.multiplyExact(value, atom());
      } else if (take("/")) {
        value = Math.floorDiv(value, atom());
      } else if (take("%")) {
        value = Math.floorMod(value, atom());
      } else {
        return value;
      }
    }
  }

  private long atom() {
    if (take("(")) {
      long value = sum();
      if (!take(")")) {
        throw unreadable();
      }
      return value;
    }
    String token = tokens.poll();
    if (token == null || !Character.isLetterOrDigit(token.charAt(0))) {
      throw unreadable();
    }
    if (Character.isDigit(token.charAt(0))) {
      return Long.parseLong(token);
    }
    Long value = variables.get(token);
    if (value == null) {
      throw new InputException(
          Text.quote(token) + " is not the variable of a loop round this line");
    }
    return value;
  }

  private boolean take(String token) {
    return token.equals(tokens.peek()) && tokens.remove(token);
  }

  private InputException unreadable() {
    return new InputException(
        Text.quote(text) + " is not a sum. Use whole numbers, loop variables, + - * / % and ( )");
  }
}
