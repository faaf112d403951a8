package pagewalk.classroom;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import pagewalk.text.InputException;
import pagewalk.text.Text;

/** Players' names. They are plain enough to be safe in a file name, a log and a spreadsheet. */
public final class PlayerNames {
  public static final String RULE =
      "A name has up to 32 letters a to z, digits, dots, dashes and underscores, and starts with a"
          + " letter or a digit.";

  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,31}");

  private PlayerNames() {}

  /** Returns the name in lower case, or empty if the text is not a valid name. */
  public static Optional<String> of(String typed) {
    return Optional.of(typed)
        .filter(name -> NAME.matcher(name).matches())
        .map(name -> name.toLowerCase(Locale.ROOT));
  }

  /** Like {@link #of}, but throws {@link InputException} for an invalid name. */
  public static String require(String typed) {
    return of(typed)
        .orElseThrow(() -> new InputException(Text.quote(typed) + " cannot be a name. " + RULE));
  }
}
