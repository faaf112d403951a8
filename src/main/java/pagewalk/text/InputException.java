package pagewalk.text;

import com.google.errorprone.annotations.FormatMethod;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;

/** Bad input. The message gives the cause and location, and is shown without a stack trace. */
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public InputException(String message) {
    super(message, null, false, false);
  }

  /** The message is a format, with a {@code %s} for each value. */
  @FormatMethod
  public InputException(String format, Object... values) {
    this(format.formatted(values));
  }

  /** Why a file could not be used, without the class name and path that Java puts in messages. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileAlreadyExistsException) {
      return "a file is in the way";
    }
    String reason =
        failure instanceof FileSystemException known ? known.getReason() : failure.getMessage();
    return reason == null ? "input/output error" : reason.toLowerCase(Locale.ROOT);
  }

  /** Builds the error for an unusable file: "PATH: cannot DOING: REASON". */
  public static InputException cannot(String doing, Path path, IOException cause) {
    return new InputException(
        "%s: cannot %s: %s".formatted(Text.clean(path.toString()), doing, reason(cause)));
  }
}
