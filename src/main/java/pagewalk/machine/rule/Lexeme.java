package pagewalk.machine.rule;

/**
 * A word, number or symbol of a rule.
 *
 * @param text in lower-case ASCII, whatever was typed
 * @param spaced whether white space comes before it
 */
record Lexeme(Type type, String text, int offset, boolean spaced) {
  private static final int LONGEST_QUOTE = 30;

  enum Type {
    WORD,
    NUMBER,
    SYMBOL,
    NEW_LINE,
    END
  }

  boolean is(String other) {
    return text.equals(other);
  }

  boolean endsStatement() {
    return type == Type.NEW_LINE || type == Type.END || is(";");
  }

  /** As a message names it. */
  String quoted() {
    return switch (type) {
      case NEW_LINE -> "the end of the line";
      case END -> "the end of the rule";
      default ->
          "'"
              + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text)
              + "'";
    };
  }
}
