package pagewalk.input.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pagewalk.input.refs.PageName;
import pagewalk.text.Text;

/**
 * A column of pages or processes. If its values are names, each is given a number.
 *
 * @param radix may be {@link Numbering#NAMES}
 * @param anyCase whether "a" is "A", as it is for pages but not for a cache's keys
 */
record ValueColumn(
    int index, int radix, boolean anyCase, Map<String, Integer> numbers, List<String> names) {
  ValueColumn(int index, int radix, boolean anyCase) {
    this(index, radix, anyCase, new HashMap<>(), new ArrayList<>());
  }

  boolean hasNames() {
    return radix == Numbering.NAMES;
  }

  long numberOf(String field) {
    String name = anyCase ? PageName.of(field) : field;
    // Names are exported to CSV, where another first character could start a spreadsheet formula.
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
