package pagewalk.input.refs;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pagewalk.text.InputException;
import pagewalk.text.Text;

/** How an array in a program listing is laid out in pages. Each starts at its own page 0. */
record ArrayLayout(String name, List<Long> sizes, long perPage, boolean byColumns) {
  private static final Pattern LINE =
      Pattern.compile(
          "(?i)array (\\p{L}+)((?: ?\\[[1-9]\\d{0,5}]){1,3}),? ([1-9]\\d{0,8}) (?:\\p{L}+ )?per"
              + " page(?:,? by (rows|columns))?");

  /** Reads "array A[4][8], 8 per page", which may end in ", by columns". */
  static ArrayLayout parse(String line) {
    Matcher parts = LINE.matcher(line);
    if (!parts.matches()) {
      throw new InputException(
          "write an array as 'array A[4][8], 8 per page', with ', by columns' after it if need be");
    }
    Stream<MatchResult> numbers = Pattern.compile("\\d+").matcher(parts.group(2)).results();
    return new ArrayLayout(
        PageName.of(parts.group(1)),
        numbers.map(MatchResult::group).map(Long::valueOf).toList(),
        Long.parseLong(parts.group(3)),
        "columns".equalsIgnoreCase(parts.group(4)));
  }

  /** The page that holds an element. */
  long page(List<Long> indexes) {
    if (indexes.size() != sizes.size()) {
      throw new InputException(spell(sizes) + " takes " + Text.count(sizes.size(), "subscript"));
    }
    long element = 0;
    for (int turn = 0; turn < sizes.size(); turn++) {
      int axis = byColumns ? sizes.size() - 1 - turn : turn;
      if (indexes.get(axis) < 0 || indexes.get(axis) >= sizes.get(axis)) {
        throw new InputException(
            "%s is outside %s. Subscripts start at 0, and a loop includes both its ends",
            spell(indexes), spell(sizes));
      }
      element = element * sizes.get(axis) + indexes.get(axis);
    }
    return element / perPage;
  }

  private String spell(List<Long> subscripts) {
    return name + subscripts.stream().map(each -> "[" + each + "]").collect(Collectors.joining());
  }
}
