package pagewalk.input.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pagewalk.input.refs.PageName;
import pagewalk.text.Text;

/** A column of pages or processes. If they are names, each is given a number. */
final class ValueColumn {
  private final int index;
  private final int radix;
  private final boolean anyCase;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<String> names = new ArrayList<>();

  /**
   * The radix may be {@link Notation#NAMES}.
   *
   * @param anyCase whether "a" is "A", as it is for pages but not for a cache's keys
   */
  ValueColumn(int index, int radix, boolean anyCase) {
    this.index = index;
    this.radix = radix;
    this.anyCase = anyCase;
  }

  int index() {
    return index;
  }

  int radix() {
    return radix;
  }

  boolean hasNames() {
    return radix == Notation.NAMES;
  }

  long numberOf(String field) {
    String name = anyCase ? PageName.of(field) : field;
    // Names go into CSV, where any other first character could start a formula.
    if (name.isEmpty() || !Character.isLetterOrDigit(name.codePointAt(0))) {
      throw new BadLine("expected a name that starts with a letter or a digit");
    }
    return numbers.computeIfAbsent(
        name,
        fresh -> {
          names.add(Text.clean(fresh));
          return names.size() - 1;
        });
  }

  String name(long value) {
    return hasNames() ? names.get((int) value) : Long.toUnsignedString(value);
  }
}
