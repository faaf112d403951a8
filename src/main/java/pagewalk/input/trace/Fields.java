package pagewalk.input.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Splits the lines of a sample into fields, and classifies each field. */
final class Fields {
  private Fields() {}

  /** The line's delimiter: a space, unless there is another outside quotes. */
  static char delimiter(String line) {
    for (char c : new char[] {'\t', ';', ',', '|'}) {
      if (line.indexOf(c) >= 0 && split(line, c).size() > 1) {
        return c;
      }
    }
    return ' ';
  }

  /** Splits a line at its own delimiter. */
  static List<String> split(String line) {
    return split(line, delimiter(line));
  }

  /** A space as the delimiter stands for any run of blanks. */
  static List<String> split(String line, char delimiter) {
    List<String> fields = new ArrayList<>();
    StringBuilder field = new StringBuilder();
    boolean quoted = false;
    String text = line.replace('\u00A0', ' ');
    for (int i = 0; i <= text.length(); i++) {
      char c = i == text.length() ? delimiter : text.charAt(i);
      boolean parts = c == delimiter || (delimiter == ' ' && c == '\t');
      if (c == '"') {
        quoted = !quoted;
      } else if (!parts || (quoted && i < text.length())) {
        field.append(c);
      } else if (delimiter != ' ' || !field.isEmpty()) {
        fields.add(field.toString().strip());
        field.setLength(0);
      }
    }
    return fields;
  }

  /** Splits a line at blanks, commas and semicolons, ignoring any comment. */
  static List<String> words(String line) {
    return split(uncommented(line).replace(',', ' ').replace(';', ' '), ' ');
  }

  static String uncommented(String line) {
    int comment = line.indexOf('#');
    return comment < 0 ? line : line.substring(0, comment);
  }

  /** This test is loose, so that a row with a typing error is not mistaken for a title. */
  static boolean isNumber(String field) {
    if (field.isEmpty() || Character.isDigit(field.charAt(0))) {
      return !field.isEmpty();
    }
    return isDigits(field, 16)
        && (field.length() >= 8 || (field.length() >= 3 && !isLetters(field)));
  }

  static boolean isDigits(String field, int radix) {
    return consistsOf(field, c -> c <= 'z' && Character.digit(c, radix) >= 0);
  }

  static boolean isLetters(String field) {
    return consistsOf(field, Character::isLetter);
  }

  private static boolean consistsOf(String field, IntPredicate test) {
    int at = 0;
    while (at < field.length() && test.test(field.charAt(at))) {
      at++;
    }
    return at > 0 && at == field.length();
  }

  /** A word of prose: not a one-letter page, an access type or a hex number. */
  static boolean isWord(String field) {
    return field.length() >= 3 && isLetters(field) && !isDigits(field, 16) && !isAccess(field);
  }

  static boolean isAccess(String field) {
    return access(field) != null;
  }

  static @Nullable AccessType access(String field) {
    return AccessCode.WORD.whole(field, false);
  }

  /** Whether at least 80% of the items pass, so that a few bad lines do not hide a format. */
  static <T> boolean mostly(List<T> items, Predicate<T> test) {
    return !items.isEmpty() && 5 * count(items, test) >= 4 * items.size();
  }

  static <T> int count(List<T> items, Predicate<T> test) {
    return (int) items.stream().filter(test).count();
  }

  /** The most frequent item. A tie goes to the later one, since titles come first. */
  static <T> T commonest(List<T> items, T otherwise) {
    Map<T, Integer> counts = new HashMap<>();
    T best = otherwise;
    int most = 0;
    for (T item : items) {
      int count = counts.merge(item, 1, Integer::sum);
      if (count >= most) {
        best = item;
        most = count;
      }
    }
    return best;
  }
}
