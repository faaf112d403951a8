package pagewalk.input.refs;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import pagewalk.text.InputException;
import pagewalk.text.Text;

/** Whole-number arithmetic in a listing: + - * / %, brackets, loop variables and random(N). */
final class Expression {
  private static final Pattern TOKEN = Pattern.compile("\\d+|\\p{L}\\w*|\\S");

  private final String text;
  private final Deque<String> tokens = new ArrayDeque<>();
  private final Map<String, Long> variables;

  private final Random random;

  private Expression(String text, Map<String, Long> variables, Random random) {
    this.random = random;
    this.text = text;
    this.variables = variables;
    TOKEN.matcher(text).results().forEach(token -> tokens.add(token.group()));
  }

  static long evaluate(String text, Map<String, Long> variables, Random random) {
    Expression expression = new Expression(text, variables, random);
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
    if (token.equals("random") && "(".equals(tokens.peek())) {
      long bound = atom();
      if (bound < 1 || bound > Integer.MAX_VALUE) {
        throw new InputException("random(N) is a number from 0 to N - 1, so N cannot be " + bound);
      }
      return random.nextInt((int) bound);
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
