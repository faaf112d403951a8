package pagewalk.text.expression;

/**
 * A word, number or symbol of an expression.
 *
 * @param text as it was written or, at the end of the input, a phrase such as "the end of the rule"
 * @param spaced whether a space comes before it
 */
public record Lexeme(Type type, String text, int offset, boolean spaced) {
  private static final int LONGEST_QUOTE = 30;

  /** The classes of lexeme. */
  public enum Type {
    WORD,
    NUMBER,
    STRING,
    SYMBOL,
    NEW_LINE,
    END
  }

  public boolean is(String other) {
    return text.equals(other);
  }

  /** Describes the lexeme for an error message. */
  public String quoted() {
    return switch (type) {
      case NEW_LINE -> "the end of the line";
      case END -> text;
      default ->
          "'%s'"
              .formatted(
                  text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text);
    };
  }

  public ExpressionException error(String problem) {
    return new ExpressionException(offset, problem);
  }
}
