package pagewalk.input.trace;

import static pagewalk.input.trace.Columns.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pagewalk.input.trace.Notation.Meaning;
import pagewalk.text.InputException;
import pagewalk.text.Text;

/**
 * Gives a table's columns their roles: the page or address, the use and the process. An option
 * comes first, then a name in the header, then what the column's values look like.
 */
final class Roles {
  private static final String NO_COLUMN = "none";
  private static final Pattern MIXED_CASE = Pattern.compile("[a-f].*[A-F]|[A-F].*[a-f]");

  private final Table table;
  private final TraceOptions options;
  private final List<String> names;
  private final Grid grid;
  private int number;
  private int use;
  private int process;
  private UseCode code = UseCode.WORD;

  /** Whether only its values pointed to the column of addresses. */
  private boolean inferred;

  Roles(Table table, TraceOptions options) {
    this.table = table;
    this.options = options;
    names = table.names();
    grid = new Grid(table.rows());
  }

  /** Nothing if the lines are a list of references, and not a table. */
  Optional<Reading> reading() {
    if (options.column().filter(NO_COLUMN::equals).isPresent()) {
      if (options.writeColumn().isPresent() || options.processColumn().isPresent()) {
        throw new InputException("--column none reads no columns, so name no others with it");
      }
      return Optional.empty();
    }
    number = chosen(options.column(), ColumnName.references(names, options.pageSize().isPresent()));
    use = chosen(options.writeColumn(), NONE);
    process = chosen(options.processColumn(), NONE);
    if ((number >= 0 && (number == use || number == process)) || (use >= 0 && use == process)) {
      throw new InputException(
          "one column is named for two purposes. Name a different one for each");
    }
    if (options.processColumn().isEmpty() && isFree(ColumnName.PROCESS.in(names))) {
      process = ColumnName.PROCESS.in(names);
    }
    if (options.writeColumn().isEmpty()) {
      findUse();
    } else if (use >= 0) {
      List<String> values = grid.column(use);
      code = values.contains("2") ? UseCode.LABEL : UseCode.FLAG;
    }
    if (number < 0) {
      if (table.header() == 0 && !options.namesColumns() && !grid.differs(use)) {
        return Optional.empty();
      }
      inferred = true;
      number = findNumber();
    }
    if (use < 0 && options.writeColumn().isEmpty() && isDinero()) {
      use = 0;
      code = UseCode.LABEL;
    }
    return Optional.of(described());
  }

  private boolean isFree(int column) {
    return column >= 0 && column != number && column != use && column != process;
  }

  private List<Integer> free() {
    return IntStream.range(0, grid.width()).filter(this::isFree).boxed().toList();
  }

  private int chosen(Optional<String> option, int otherwise) {
    if (option.isEmpty()) {
      return otherwise;
    }
    String wanted = option.get();
    int width = table.header() > 0 ? names.size() : grid.width();
    boolean numbered = wanted.length() < 7 && Fields.isDigits(wanted, 10);
    int column = numbered ? Integer.parseInt(wanted) - 1 : ColumnName.find(names, wanted);
    if ((column >= 0 && column < width) || wanted.equals(NO_COLUMN)) {
      return column;
    }
    if (width == 0) {
      throw new InputException("there are no references in it");
    }
    throw new InputException(
        table.header() == 0 && !numbered
            ? "it has no header, so give each column as a number from 1 to " + width
            : "there is no column "
                + Text.quote(wanted)
                + ". It has "
                + (table.header() == 0 ? String.valueOf(width) : listed()));
  }

  private String listed() {
    return names.stream().limit(20).map(Text::quote).collect(Collectors.joining(", "));
  }

  /** A column called "type" may be about something else altogether, so its values must agree. */
  private void findUse() {
    for (UseCode each : List.of(UseCode.WORD, UseCode.FLAG)) {
      int column = (each == UseCode.WORD ? ColumnName.USE : ColumnName.FLAG).in(names);
      if (isFree(column) && grid.column(column).stream().anyMatch(each::reads)) {
        use = column;
        code = each;
        return;
      }
    }
    for (int column : free()) {
      List<String> values = grid.column(column);
      if (grid.isUses(column)
          && (table.header() == 0 || values.stream().anyMatch(v -> Fields.use(v) == Use.READ))) {
        use = column;
        return;
      }
    }
  }

  /** Of several columns of addresses, the one after the use is what was used. */
  private int findNumber() {
    List<Integer> possible =
        free().stream()
            .filter(
                column -> column >= names.size() || !ColumnName.isOtherFigure(names.get(column)))
            .toList();
    if (possible.isEmpty() && table.header() > 0) {
      throw new InputException(
          "line %s: there is no column of pages or addresses, only %s. If one of those holds them, name it with --column"
              .formatted(table.header(), listed()));
    }
    List<Integer> numbers = possible.stream().filter(grid::isNumbers).toList();
    List<Integer> data = numbers.stream().filter(column -> !grid.isLabels(column)).toList();
    List<Integer> candidates = data.isEmpty() ? numbers : data;
    List<Integer> wide = candidates.stream().filter(grid::isAddresses).toList();
    List<Integer> hex = wide.stream().filter(grid::isHex).toList();
    if (candidates.size() == 1) {
      return candidates.get(0);
    }
    if (hex.size() == 1) {
      return hex.get(0);
    }
    if (use >= 0 && wide.contains(use + 1) && (hex.isEmpty() || hex.contains(use + 1))) {
      return use + 1;
    }
    if (wide.size() == 1 && !grid.isRising(wide.get(0))) {
      return wide.get(0);
    }
    throw new InputException(
        table.header() > 0
            ? "line "
                + table.header()
                + ": which column holds the pages or addresses? Add --column with one of "
                + listed()
            : "which column holds the pages or addresses? "
                + (numbers.isEmpty()
                    ? "Give its number with --column"
                    : String.join(". ", grid.advice(numbers, use < 0, options))));
  }

  /** Labels that are only 0 and 1 prove less, so a user who names the addresses is asked. */
  private boolean isDinero() {
    List<String> labels = grid.column(0);
    return table.header() == 0
        && number == 1
        && isFree(0)
        && (grid.isHex(1) || options.radix().orElse(0) == 16)
        && Fields.mostly(labels, label -> label.length() == 1 && Fields.isDigits(label, 5))
        && 2 * Fields.count(labels, label -> Fields.isDigits(label, 3)) > labels.size()
        && (inferred
            || (labels.containsAll(List.of("0", "2")) && Notation.isLong(grid.numbers(1))));
  }

  private Notation notation() {
    List<String> values = grid.numbers(number);
    String name = table.header() > 0 ? names.get(number) : "";
    Meaning meaning = Meaning.UNKNOWN;
    if (ColumnName.ADDRESS.isNamed(name)) {
      meaning = Meaning.ADDRESSES;
    } else if (ColumnName.references(List.of(name), false) == 0) {
      meaning = Meaning.PAGES;
    } else if (inferred || (use >= 0 && Notation.isLong(values))) {
      meaning = Meaning.ADDRESSES_IF_HEX;
    } else if (options.pageSize().isPresent() && table.header() == 0) {
      meaning = Meaning.ADDRESSES;
    }
    // Dinero's addresses are hex even where none in the sample has a letter.
    Notation notation =
        Notation.of(
            values, code == UseCode.LABEL && name.isEmpty() ? "hex" : name, meaning, options);
    boolean named =
        notation.radix() == 10
            && !notation.hex()
            && notation.pageSize() == 0
            && 2 * Fields.count(values, Fields::isNumber) < values.size();
    // Keys such as aB3 are not hex, which keeps to one case.
    named |=
        options.radix().isEmpty()
            && ColumnName.OBJECT.isNamed(name)
            && values.stream().anyMatch(MIXED_CASE.asPredicate());
    return named ? new Notation(Notation.NAMES, false, 0, List.of()) : notation;
  }

  private Reading described() {
    Notation notation = notation();
    boolean exact = table.header() == 0 && grid.isEven() && code != UseCode.LABEL;
    int most = table.header() > 0 ? names.size() : exact ? grid.width() : Integer.MAX_VALUE;
    int least = exact && inferred && table.delimiter() == ' ' ? most : 0;
    boolean keys = table.header() > 0 && ColumnName.OBJECT.isNamed(names.get(number));
    boolean numbered = Fields.mostly(grid.column(process), value -> Fields.isDigits(value, 10));
    Columns columns =
        new Columns(
            table.delimiter(),
            Math.max(least, 1 + Math.max(number, Math.max(use, process))),
            most,
            new ValueColumn(number, notation.radix(), !keys),
            inferred && table.header() == 0 && notation.hex() && options.radix().isEmpty(),
            use,
            code,
            new ValueColumn(process, numbered ? 10 : Notation.NAMES, false));
    String description =
        (table.header() > 0 ? "CSV with its header on line " + table.header() : "a table")
            + ": "
            + notation.description()
            + " from "
            + title(number)
            + (use < 0 ? ", all as reads" : ", reads and writes from " + title(use))
            + (code == UseCode.LABEL ? " (Dinero's 0 read, 1 write, 2 fetch)" : "")
            + (process < 0 ? "" : ", processes from " + title(process));
    return new Reading(columns, notation, description, doubts());
  }

  private String title(int column) {
    return column < names.size() ? Text.quote(names.get(column)) : "column " + (column + 1);
  }

  /** The columns that are not read, and look as if they might matter. */
  private List<String> doubts() {
    List<String> doubts = new ArrayList<>();
    boolean processOpen = process < 0 && options.processColumn().isEmpty();
    if (code == UseCode.LABEL && options.writeColumn().isEmpty() && processOpen) {
      doubts.add("If column 1 names a process, add --process-column 1");
    }
    int flags = ColumnName.FLAG.in(names);
    if (use < 0 && options.writeColumn().isEmpty() && isFree(flags)) {
      doubts.add(title(flags) + " is not read, as it has no 0 and 1, or R and W");
    }
    for (int column : free()) {
      String title = title(column);
      List<String> values = grid.column(column);
      if (use < 0
          && options.writeColumn().isEmpty()
          && Fields.mostly(values, UseCode.LABEL::reads)
          && values.contains("0")
          && Set.copyOf(values).size() > 1
          && !grid.isRising(column)) {
        doubts.add("If " + title + " marks writes, add --write-column " + (column + 1));
      }
      if (table.header() > 0
          || grid.isLabels(column)
          || values.stream().allMatch(String::isEmpty)) {
        continue;
      }
      if (inferred && grid.isAddresses(column)) {
        doubts.add("If " + title + " holds the addresses, add --column " + (column + 1));
      } else if (processOpen && !grid.isAddresses(column)) {
        doubts.add("If " + title + " names a process, add --process-column " + (column + 1));
      }
    }
    return doubts.isEmpty()
        ? doubts
        : List.of(String.join(". ", doubts.subList(0, Math.min(4, doubts.size()))));
  }
}
