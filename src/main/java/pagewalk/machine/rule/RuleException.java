package pagewalk.machine.rule;

/** What is wrong with a rule's text, and where. */
public final class RuleException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final String problem;
  private final int offset;
  private final int line;
  private final int column;

  public RuleException(String text, int offset, String problem) {
    this.problem = problem;
    this.offset = offset;
    String[] lines = text.substring(0, offset).split("\\R", -1);
    line = lines.length;
    column = (int) lines[line - 1].codePoints().count() + 1;
  }

  @Override
  public String getMessage() {
    return "line " + line + ", column " + column + ": " + problem;
  }

  /** The error message without its line and column. */
  public String problem() {
    return problem;
  }

  /** The error's index in the text, or the text's length if the rule ends too early. */
  public int offset() {
    return offset;
  }

  /** The error's line, counted from 1. */
  public int line() {
    return line;
  }

  /** The error's column, counted from 1 in code points. */
  public int column() {
    return column;
  }
}
