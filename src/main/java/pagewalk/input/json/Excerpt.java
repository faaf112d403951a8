package pagewalk.input.json;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import pagewalk.text.Text;

/** A line of a file, safe to show, split in two at the column of an error. */
public record Excerpt(String before, String after) {
  private static final String CUT = "...";
  private static final Pattern WIDE =
      Pattern.compile(
          "[\\u1100-\\u115F\\u2E80-\\uA4CF\\uAC00-\\uD7A3\\uF900-\\uFAFF\\uFF01-\\uFF60\\x{1F300}-\\x{1FAFF}\\x{20000}-\\x{3FFFD}]");

  /** Returns the line, cut to fit around the error, and a second line that points at it. */
  List<String> lines(int number, int width) {
    String margin = String.format(Locale.ROOT, "%5d | ", number);
    int room = width - margin.length();
    int left = Math.min(before.length(), Math.max(room / 2, room - after.length()));
    String head =
        left < before.length()
            ? CUT + before.substring(before.length() - left + CUT.length())
            : before;
    String tail =
        after.length() > room - left ? after.substring(0, room - left - CUT.length()) + CUT : after;
    int columns = WIDE.matcher(head.replaceAll("\\p{M}", "")).replaceAll("  ").length();
    return List.of(
        Text.clean(margin + head + tail),
        margin.replaceAll("\\d", " ") + " ".repeat(columns) + "^");
  }
}
