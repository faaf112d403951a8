package pagewalk.cli.common;

import java.util.function.Supplier;
import pagewalk.text.InputException;

/** A command was called wrongly, which is exit status 2. Wrong input is an InputException. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public UsageException(String message) {
    super(message);
  }

  public UsageException(String message, Throwable cause) {
    super(message, cause);
  }

  public static void require(boolean condition, String message) {
    if (!condition) {
      throw new UsageException(message);
    }
  }

  /** Reads an option's value. Bad input becomes a usage error that names the option. */
  public static <T> T reading(String option, Supplier<T> read) {
    try {
      return read.get();
    } catch (InputException e) {
      throw new UsageException(option + ": " + e.getMessage(), e);
    }
  }
}
