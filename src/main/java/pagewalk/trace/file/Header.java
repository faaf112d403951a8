package pagewalk.trace.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pagewalk.text.InputException;
import pagewalk.text.Text;

/** Finds a table's header among a trace's first lines, and in it the columns to read. */
final class Header {
  private static final int MOST_TITLE_LINES = 4;
  private static final List<String> PAGES =
      List.of("page", "pagenumber", "pageno", "pagenum", "pageid", "virtualpage", "vpn", "pages");
  private static final List<String> ADDRESSES =
      List.of(
          "address",
          "addr",
          "virtualaddress",
          "vaddr",
          "va",
          "memoryaddress",
          "addresses",
          "offset");
  private static final List<String> OBJECTS =
      List.of("lbn", "lba", "block", "objid", "objectid", "object", "key", "reference", "ref");
  private static final List<String> USES =
      List.of("op", "operation", "rw", "readwrite", "access", "accesstype", "type", "mode", "kind");
  private static final List<String> FLAGS = List.of("write", "iswrite", "dirty", "modified");

  private final String file;
  private final NavigableMap<Integer, String> lines;
  private final TraceOptions options;

  Header(String file, NavigableMap<Integer, String> lines, TraceOptions options) {
    this.file = file;
    this.lines = lines;
    this.options = options;
  }

  /** Nothing if the trace is not a table. */
  Optional<Reading> reading() {
    int header = 0;
    int tried = 0;
    for (Map.Entry<Integer, String> line : lines.entrySet()) {
      char delimiter = delimiter(line.getValue());
      List<String> fields = split(line.getValue(), delimiter);
      if (isRow(fields, delimiter, header)) {
        return header > 0
            ? named(header)
            : options.column().map(column -> numbered(column, fields, delimiter));
      } // A row of units under the header must not take its place.
      header =
          known(names(header)) >= 0 && known(names(line.getKey())) < 0 ? header : line.getKey();
      if (++tried > MOST_TITLE_LINES) {
        break;
      }
    }
    if (options.column().isPresent()) {
      throw new InputException(
          file + ": --column needs a table, and its first lines have no row of numbers");
    }
    // A header with nothing under it is an empty table, and not a page called "address".
    return lines.size() == 1 && known(names(header)) >= 0 ? named(header) : Optional.empty();
  }

  /** A title may have a number among its words, but a row does not run on into a header. */
  private boolean isRow(List<String> fields, char delimiter, int header) {
    if (fields.stream().noneMatch(Header::isNumber)) {
      return false;
    }
    boolean prose =
        (delimiter == ' ' || fields.size() < 3)
            && !isNumber(fields.get(0))
            && fields.get(0).length() > 1;
    return !prose
        || header > 0
        || lines.keySet().stream()
            .skip(1)
            .limit(MOST_TITLE_LINES)
            .noneMatch(number -> known(names(number)) >= 0);
  }

  private static boolean isNumber(String field) {
    return !field.isEmpty()
        && (Character.isDigit(field.charAt(0))
            || field.matches("\\p{XDigit}{8,}|\\p{XDigit}{2,}\\d\\p{XDigit}*"));
  }

  private static char delimiter(String line) {
    for (char c : new char[] {'\t', ';', ',', '|'}) {
      if (line.indexOf(c) >= 0) {
        return c;
      }
    }
    return ' ';
  }

  private static List<String> split(String line, char delimiter) {
    List<String> fields = new ArrayList<>();
    StringBuilder field = new StringBuilder();
    boolean quoted = false;
    String text = line.replace('\u00A0', ' ') + delimiter;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"') {
        quoted = !quoted;
      } else if (c != delimiter || quoted) {
        field.append(c);
      } else if (delimiter != ' ' || !field.isEmpty()) {
        fields.add(field.toString().strip());
        field.setLength(0);
      }
    }
    return fields;
  }

  private char delimiterAt(int header) {
    char delimiter = delimiter(lines.getOrDefault(header, ""));
    Map.Entry<Integer, String> row = lines.higherEntry(header);
    // "Page number" over a single column is one name.
    return delimiter == ' ' && (row == null || split(row.getValue(), ' ').size() == 1)
        ? ','
        : delimiter;
  }

  private List<String> names(int header) {
    return split(lines.getOrDefault(header, ""), delimiterAt(header));
  }

  private static int find(List<String> names, List<String> wanted) {
    List<String> plain = names.stream().map(Header::plain).toList();
    return wanted.stream()
        .mapToInt(plain::indexOf)
        .filter(index -> index >= 0)
        .findFirst()
        .orElse(Columns.NONE);
  }

  private static String plain(String name) {
    return Text.fold(name).replaceAll("\\(.*\\)|[^\\p{L}\\p{N}]", "");
  }

  /** With a page size, addresses are wanted before pages. */
  private int known(List<String> names) {
    if (names.isEmpty()) {
      return Columns.NONE;
    }
    Stream<List<String>> kinds =
        options.pageSize().isPresent()
            ? Stream.of(ADDRESSES, PAGES, OBJECTS)
            : Stream.of(PAGES, ADDRESSES, OBJECTS);
    return find(names, kinds.flatMap(List::stream).toList());
  }

  private Optional<Reading> named(int header) {
    List<String> names = names(header);
    char delimiter = delimiterAt(header);
    int column =
        options.column().map(wanted -> column(wanted, names)).orElseGet(() -> known(names));
    if (column < 0 && (names.size() == 1 || delimiter == ' ')) {
      return Optional.empty();
    }
    if (column < 0) {
      throw new InputException(
          file
              + ": line "
              + header
              + ": which column holds the pages or addresses? Add --column with one of "
              + listed(names));
    }
    int use = find(names, USES);
    boolean flag = use < 0;
    use = flag ? find(names, FLAGS) : use;
    boolean uses = use >= 0 && use != column && hasUses(values(header, delimiter, use), flag);
    boolean addresses = ADDRESSES.contains(plain(names.get(column)));
    List<String> numbers = values(header, delimiter, column);
    int radix = options.radix().orElse(Sniffer.radix(numbers, addresses));
    boolean hex = radix == 16 || Sniffer.isPrefixed(numbers);
    long size = options.pageSize().orElse(addresses ? Reading.USUAL_PAGE : 0);
    String description =
        "CSV with its header on line "
            + header
            + ": "
            + Reading.numbers(hex, size)
            + " from "
            + Text.quote(names.get(column))
            + (uses ? ", reads and writes from " + Text.quote(names.get(use)) : ", all as reads");
    return Optional.of(
        new Reading(
            new Columns(delimiter, names.size(), column, radix, uses ? use : Columns.NONE, flag),
            description,
            header,
            size,
            hex));
  }

  private Reading numbered(String wanted, List<String> row, char delimiter) {
    if (!wanted.matches("\\d{1,6}")) {
      throw new InputException(
          file + ": it has no header, so give --column a number from 1 to " + row.size());
    }
    int column = column(wanted, row.stream().map(field -> "").toList());
    int use =
        IntStream.range(0, row.size())
            .filter(index -> !isNumber(row.get(index)) && hasUses(List.of(row.get(index)), false))
            .findFirst()
            .orElse(Columns.NONE);
    List<String> numbers = values(0, delimiter, column);
    int radix = options.radix().orElse(Sniffer.radix(numbers, options.pageSize().isPresent()));
    boolean hex = radix == 16 || Sniffer.isPrefixed(numbers);
    long size = options.pageSize().orElse(0);
    String description =
        "a table: "
            + Reading.numbers(hex, size)
            + " from column "
            + wanted
            + (use < 0 ? ", all as reads" : ", reads and writes from column " + (use + 1));
    return new Reading(
        new Columns(delimiter, row.size(), column, radix, use, false), description, 0, size, hex);
  }

  private int column(String wanted, List<String> names) {
    int column =
        wanted.matches("\\d{1,6}")
            ? Integer.parseInt(wanted) - 1
            : find(names, List.of(plain(wanted)));
    if (column < 0 || column >= names.size()) {
      throw new InputException(
          file
              + ": there is no column "
              + Text.quote(wanted)
              + ". It has "
              + (names.get(0).isEmpty() ? String.valueOf(names.size()) : listed(names)));
    }
    return column;
  }

  private static String listed(List<String> names) {
    return names.stream().limit(20).map(Text::quote).collect(Collectors.joining(", "));
  }

  private List<String> values(int header, char delimiter, int column) {
    return lines.tailMap(header, false).values().stream()
        .map(line -> split(line, delimiter))
        .filter(row -> column < row.size())
        .map(row -> row.get(column))
        .toList();
  }

  /** A column called "type" may be about something else altogether. */
  private static boolean hasUses(List<String> values, boolean flag) {
    return values.stream()
        .anyMatch(
            value -> {
              try {
                Line line = Line.of(value);
                Columns.readUse(line, flag);
                return line.isOver();
              } catch (BadLine e) {
                return false;
              }
            });
  }
}
