package pagewalk.text.expression;

import pagewalk.text.InputException;

/** An error in an expression, with its offset in the text. */
public final class ExpressionException extends InputException {
  private static final long serialVersionUID = 1;

  private final int offset;

  public ExpressionException(int offset, String problem) {
    super(problem);
    this.offset = offset;
  }

  /** An index into the text. It is the text's length if the text ends too soon. */
  public int offset() {
    return offset;
  }
}
