package pagewalk.input.trace;

/** Thrown when a trace line cannot be read. The reader adds the line's location. */
final class BadLine extends RuntimeException {
  private static final long serialVersionUID = 1;

  BadLine(String reason) {
    super(reason, null, false, false);
  }
}
