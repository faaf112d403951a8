package pagewalk.cli;

/** A command was called wrongly, which is exit status 2. Wrong input is an InputException. */
final class BadCall extends RuntimeException {
  private static final long serialVersionUID = 1;

  BadCall(String message) {
    super(message);
  }

  BadCall(String message, Throwable cause) {
    super(message, cause);
  }

  static void require(boolean condition, String message) {
    if (!condition) {
      throw new BadCall(message);
    }
  }
}
