package pagewalk.input.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** A sample's rows as columns, counted from 0, and what their values look like. */
final class Grid {
  /** Lines with more fields are read as lists of references, unless the user says otherwise. */
  private static final int MOST_COLUMNS = 16;

  private final List<List<String>> rows;

  private final int width;

  Grid(List<List<String>> rows) {
    this.rows = rows;
    int usual = Fields.commonest(rows.stream().map(List::size).toList(), 0);
    width = rows.isEmpty() ? 0 : Math.max(usual, rows.get(0).size());
  }

  int width() {
    return width;
  }

  /** Whether at least 95% of the rows have the same number of fields. */
  boolean isEven() {
    return 20 * Fields.count(rows, row -> row.size() != width) <= rows.size();
  }

  List<String> column(int column) {
    return rows.stream()
        .filter(row -> column >= 0 && column < row.size())
        .map(row -> row.get(column))
        .toList();
  }

  /** A column's values, without a colon or a size after them. */
  List<String> numbers(int column) {
    return column(column).stream().map(Grid::withoutSuffix).toList();
  }

  private static String withoutSuffix(String value) {
    int end = Math.max(value.indexOf(':'), value.indexOf(','));
    return end > 0 ? value.substring(0, end) : value;
  }

  boolean isNumbers(int column) {
    List<String> values = numbers(column);
    return 2 * values.size() > rows.size()
        && 2 * Fields.count(values, value -> Fields.isNumber(value) && value.indexOf(' ') < 0)
            >= values.size();
  }

  boolean isAccesses(int column) {
    int accesses = Fields.count(column(column), Fields::isAccess);
    return 2 * accesses >= rows.size()
        && accesses > 2 * Fields.count(column(column), Fields::isNumber);
  }

  /** Whether values end in a colon, like Pin's instruction addresses or other tools' steps. */
  boolean isLabels(int column) {
    return Fields.mostly(column(column), value -> value.endsWith(":"));
  }

  boolean isHex(int column) {
    return Numbering.isHex(numbers(column));
  }

  boolean isAddresses(int column) {
    return isNumbers(column) && (isHex(column) || Numbering.isLong(numbers(column)));
  }

  /** Whether the column always increases, as a time or a step number does. */
  boolean isRising(int column) {
    List<String> values = numbers(column);
    for (int i = 1; i < values.size(); i++) {
      int longer = values.get(i).length() - values.get(i - 1).length();
      if (longer < 0 || (longer == 0 && values.get(i).compareTo(values.get(i - 1)) <= 0)) {
        return false;
      }
    }
    return values.size() > 3;
  }

  /** Whether the columns differ so plainly that the fields cannot all be references. */
  boolean differs(int access) {
    if (width > MOST_COLUMNS) {
      return false;
    }
    if (access >= 0) {
      int longer = Fields.count(rows, row -> Fields.count(row, field -> !field.isEmpty()) > 2);
      boolean sized = Fields.mostly(column(access + 1), value -> value.indexOf(',') > 0);
      return (sized || longer > 1 || 2 * longer > rows.size())
          && Fields.mostly(rows, row -> Fields.count(row, Fields::isAccess) <= 1)
          && (rows.size() > 1 || IntStream.range(0, width).anyMatch(this::isAddresses));
    }
    List<Integer> hex =
        IntStream.range(0, width).filter(each -> isNumbers(each) && isHex(each)).boxed().toList();
    if (hex.size() != 1
        || Fields.count(rows, row -> Fields.count(row, f -> !f.isEmpty()) > 1) * 2 <= rows.size()) {
      return false;
    }
    // In a few short hex numbers, the letters may fall in one column by chance.
    List<String> values = numbers(hex.get(0));
    return (rows.size() >= 8 && isEven() && Fields.mostly(column(0), v -> Fields.isDigits(v, 5)))
        || (2 * Fields.count(values, value -> value.length() >= 4) >= values.size()
            && IntStream.range(0, width)
                .filter(each -> each != hex.get(0) && isNumbers(each) && !isRising(each))
                .noneMatch(each -> Fields.mostly(numbers(each), value -> value.length() >= 4)));
  }

  /** The likeliest meanings of these columns of numbers, each with the options that select it. */
  List<String> advice(List<Integer> columns, boolean writesOpen, TraceOptions options) {
    int pages = columns.get(0);
    for (int column : columns) {
      pages = variety(column) >= variety(pages) ? column : pages;
    }
    boolean addresses = isAddresses(pages) && options.pageSize().isEmpty();
    String holds =
        "column " + (pages + 1) + " holds " + (isAddresses(pages) ? "addresses" : "pages");
    String add = ", add --column " + (pages + 1) + (addresses ? " --page-size 4K" : "");
    List<String> advice = new ArrayList<>();
    for (int column : columns.subList(0, Math.min(4, columns.size()))) {
      if (column == pages || isRising(column)) {
        continue;
      }
      String both = "If " + holds + " and column " + (column + 1);
      if (writesOpen && Fields.mostly(column(column), AccessCode.FLAG::reads)) {
        advice.add(both + " marks writes" + add + " --write-column " + (column + 1));
      } else if (writesOpen
          && addresses
          && Fields.mostly(column(column), AccessCode.LABEL::reads)) {
        advice.add(both + " has Dinero's labels" + add + " --write-column " + (column + 1));
      }
      advice.add(both + " names a process" + add + " --process-column " + (column + 1));
    }
    advice.add("If " + holds + " and the rest does not matter" + add);
    advice.add("If every number is a reference, add --column none");
    return advice;
  }

  private int variety(int column) {
    return isRising(column) && !isAddresses(column) ? 2 : Set.copyOf(column(column)).size();
  }
}
