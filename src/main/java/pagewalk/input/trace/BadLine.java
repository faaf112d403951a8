package pagewalk.input.trace;

/** Why a line cannot be read. The reader adds where it is. */
final class BadLine extends RuntimeException {
  private static final long serialVersionUID = 1;

  BadLine(String reason) {
    super(reason, null, false, false);
  }
}
