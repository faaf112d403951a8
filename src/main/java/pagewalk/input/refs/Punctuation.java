package pagewalk.input.refs;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pagewalk.text.InputException;
import pagewalk.text.Text;

/** Finds the words of a reference string among its separators, brackets and R/W markers. */
final class Punctuation {
  private static final String NAME = "[\\p{L}\\p{N}]+";
  private static final Pattern MARK_FIRST =
      Pattern.compile("(?i)(?<![\\p{L}\\p{N}])(r|w|read|write)\\(\\s*(" + NAME + ")\\s*\\)");
  private static final Pattern MARK_LAST =
      Pattern.compile("(?i)(?<=[\\p{L}\\p{N}])(?:\\s*\\(\\s*(r|w|read|write)\\s*\\)|[/:](r|w)\\b)");
  private static final Pattern WORD =
      Pattern.compile("\\.{2,}|" + NAME + "(?::[rRwW])?|[^\\s,;.()\\[\\]{}-]");

  private Punctuation() {}

  /** "W(4)", "4 (w)" and "4/w" all become "4:w". */
  static String joinMarks(String text) {
    String moved =
        MARK_FIRST.matcher(text).replaceAll(m -> m.group(2) + ":" + m.group(1).charAt(0));
    return MARK_LAST
        .matcher(moved)
        .replaceAll(m -> ":" + m.group(m.group(1) == null ? 2 : 1).charAt(0));
  }

  /** Splits the text into words, and adds any assumptions to the notes. */
  static List<String> words(String text, List<String> notes) {
    checkNumbers(text, notes);
    return WORD.matcher(text).results().map(MatchResult::group).toList();
  }

  /** A dash or a dot separates pages, so one that may belong to a number must be reported. */
  private static void checkNumbers(String text, List<String> notes) {
    boolean otherSeparators = Pattern.compile("\\w[\\s,;]+\\w").matcher(text).find();
    Matcher negative = Pattern.compile("(?:^|[\\s,;(\\[])(-\\d+)").matcher(text);
    if (negative.find() && (otherSeparators || !text.matches("\\w.*") || text.contains(",-"))) {
      throw new InputException(Text.quote(negative.group(1)) + " is not a page: pages start at 0");
    }
    Matcher fraction = Pattern.compile("(?<!\\d)\\d+\\.\\d+").matcher(text);
    if (fraction.find() && (otherSeparators || fraction.group().equals(text))) {
      throw new InputException(Text.quote(fraction.group()) + " is not a whole page number");
    }
    Matcher pair = Pattern.compile("(?<![\\w-])(\\d+)-(\\d+)(?![\\w-])").matcher(text);
    if (pair.find()) {
      notes.add(
          "Read %s as two references. A range is written %s."
              .formatted(pair.group(), pair.group().replace("-", "..")));
    }
  }
}
