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

  /** The message without the place. */
  public String problem() {
    return problem;
  }

  /** The place, as an index into the text. It is the text's length if the rule stops short. */
  public int offset() {
    return offset;
  }

  /** Counted from 1. */
  public int line() {
    return line;
  }

  /** Counted from 1, in code points. */
  public int column() {
    return column;
  }
}
