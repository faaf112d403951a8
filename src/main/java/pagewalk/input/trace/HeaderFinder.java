package pagewalk.input.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pagewalk.text.Text;

/** Finds the lines above a trace's rows: titles, a count, and a header, commented or not. */
final class HeaderFinder {
  private static final int MOST_LINES = 12;
  private static final int MOST_COUNTS = 3;
  private static final Pattern NOT_LETTERS = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Pattern ENDS_IN_NUMBER = Pattern.compile(" \\d+$");
  private static final Pattern GROUPED = Pattern.compile("\\d{1,3}(,\\d{3}){0,6}");

  private final Sample sample;
  private final TraceOptions options;
  private final List<Integer> top;

  HeaderFinder(Sample sample, TraceOptions options) {
    this.sample = sample;
    this.options = options;
    top = sample.lines().keySet().stream().limit(MOST_LINES).toList();
  }

  Table table() {
    int known = knownHeader();
    if (known > 0) {
      return headed(known, names(known), afterUnits(known));
    }
    int titles = lastTitle();
    List<String> names = titles == 0 ? List.of() : names(titles);
    if (isUnknownHeader(titles, names)) {
      return headed(titles, names, titles);
    }
    return commentedHeader(titles).orElseGet(() -> headless(titles));
  }

  private Table headless(int titles) {
    List<String> notes = titleNotes(titles, 0);
    int skipped = options.skipLines().isPresent() ? titles : afterCounts(titles, notes);
    return table(List.of(), 0, skipped, sample.line(titles), delimiterAfter(skipped), notes);
  }

  /** Whether a line with no known heading is a header that fits the rows, unlike "Sort, run 2". */
  private boolean isUnknownHeader(int number, List<String> names) {
    char delimiter = Fields.delimiter(sample.line(number));
    int width = usualRow(number).size();
    return Fields.count(names, name -> !name.isEmpty()) > 1
        && names.stream().noneMatch(Fields::isNumber)
        && Fields.count(names, ENDS_IN_NUMBER.asPredicate()) != 1
        && (delimiter == ' ' ? options.namesColumns() : delimiter == delimiterAfter(number))
        && names.size() >= width
        && width > 1;
  }

  private Table headed(int header, List<String> names, int skipped) {
    char own = Fields.delimiter(sample.line(header));
    char delimiter = own != ' ' ? own : names.size() == 1 ? ',' : delimiterAfter(skipped);
    return table(names, header, skipped, "", delimiter, titleNotes(skipped, header));
  }

  private Table table(
      List<String> names, int header, int skipped, String title, char by, List<String> notes) {
    List<String> lines = new ArrayList<>(sample.linesAfter(skipped));
    lines.removeIf(line -> TraceLine.of(line).isSummary(false));
    boolean wordsLead =
        2 * Fields.count(lines, line -> TraceLine.of(line).startsWithWord()) > lines.size();
    lines.removeIf(line -> TraceLine.of(line).isSummary(!wordsLead));
    int before = Math.max(skipped, options.skipLines().orElse(0));
    int first = Objects.requireNonNullElse(sample.lines().higherKey(before), before + 1);
    return new Table(names, header, before, first, title, by, lines, notes, wordsLead);
  }

  /** The last line above the rows that names a column of pages or addresses, or 0. */
  private int knownHeader() {
    int header = 0;
    for (int number : top) {
      String line = sample.line(number);
      if (!hasNumber(line) && hasWanted(names(number))) {
        header = number;
      } else if (hasNumber(line) && !isTitle(line)) {
        break;
      }
    }
    return header;
  }

  private boolean hasWanted(List<String> names) {
    return ColumnName.references(names, false) >= 0
        || options.column().filter(wanted -> ColumnName.find(names, wanted) >= 0).isPresent();
  }

  /** Skips a row of units or a horizontal line between the header and the rows of numbers. */
  private int afterUnits(int header) {
    Integer next = sample.lines().higherKey(header);
    if (next == null || hasNumber(sample.line(next))) {
      return header;
    }
    String line = sample.line(next);
    boolean units = isTitle(line) || NOT_LETTERS.matcher(line).matches() || line.contains("(");
    return units && Fields.mostly(sample.linesAfter(next), HeaderFinder::hasNumber) ? next : header;
  }

  /** Returns a line's fields as column names, or an empty list if they cannot be names. */
  private List<String> names(int number) {
    String line = sample.line(number);
    char delimiter = Fields.delimiter(line);
    List<String> words = Fields.split(line, delimiter);
    if (delimiter != ' ') {
      return words;
    }
    int width = usualRow(number).size();
    if (width <= 1 || isGrouped(sample.linesAfter(number))) {
      return List.of(String.join(" ", words));
    }
    List<String> joined = joinNames(words);
    if (joined.size() == 1 || joined.size() == width) {
      return joined.size() == 1 ? List.of() : joined;
    }
    boolean fits = words.size() > width && Fields.count(words, ColumnName::isKnown) > 1;
    return fits || words.size() == width ? words : List.of();
  }

  /** Whether the lines are numbers like 1,024, which count as one column and fail later. */
  private static boolean isGrouped(List<String> lines) {
    return lines.size() > 1 && lines.stream().allMatch(line -> GROUPED.matcher(line).matches());
  }

  /** "Virtual address (hex)" is one name, although spaces also separate the columns. */
  private static List<String> joinNames(List<String> words) {
    List<String> names = new ArrayList<>();
    for (String word : words) {
      String longer = names.isEmpty() ? "" : names.get(names.size() - 1) + " " + word;
      if (!names.isEmpty() && (word.startsWith("(") || ColumnName.isKnown(longer))) {
        names.set(names.size() - 1, longer);
      } else {
        names.add(word);
      }
    }
    return names;
  }

  private char delimiterAfter(int number) {
    return Fields.commonest(near(number).stream().map(Fields::delimiter).toList(), ' ');
  }

  private List<String> near(int number) {
    List<String> lines = sample.linesAfter(number);
    return lines.subList(0, Math.min(lines.size(), 2 * MOST_LINES));
  }

  /** The fields of a row of the commonest width under this line. */
  private List<String> usualRow(int number) {
    char delimiter = delimiterAfter(number);
    List<List<String>> rows =
        near(number).stream()
            .filter(line -> !TraceLine.of(line).isSummary(false))
            .map(line -> Fields.split(line, delimiter))
            .toList();
    int width = Fields.commonest(rows.stream().map(List::size).toList(), 0);
    return rows.stream().filter(row -> row.size() == width).findFirst().orElse(List.of());
  }

  /** The last title line: words at the top, above rows that are not words. 0 if there is none. */
  private int lastTitle() {
    if (top.isEmpty()
        || (hasNumber(sample.line(top.get(0))) && !isTitle(sample.line(top.get(0))))) {
      return 0;
    }
    String usual = Fields.commonest(near(0).stream().map(HeaderFinder::shape).toList(), "");
    int last = 0;
    for (int number : top) {
      String line = sample.line(number);
      boolean numbered = usual.contains("9");
      boolean names = numbered && !hasNumber(line) && isNames(line);
      if (!names && !(isTitle(line) && !shape(line).equals(usual))) {
        // If the pages are letters, a single word is as likely to be a page as a title.
        boolean sure =
            numbered || sample.linesAfter(last).stream().noneMatch(HeaderFinder::isTitle);
        return sure ? last : 0;
      }
      last = number;
    }
    return 0;
  }

  private boolean isNames(String line) {
    List<String> fields = Fields.split(line);
    return fields.size() > 1
        && (Fields.delimiter(line) != ' ' || options.namesColumns())
        && !fields.stream().allMatch(Fields::isAccess)
        && !(fields.stream().anyMatch(Fields::isAccess)
            && fields.stream().anyMatch(field -> field.length() > 1 && Fields.isDigits(field, 16)));
  }

  /** Returns a line's pattern: 9 for each number, W for each word, and a dot for anything else. */
  private static String shape(String line) {
    StringBuilder shape = new StringBuilder();
    for (String field : Fields.split(line)) {
      shape.append(Fields.isNumber(field) ? '9' : Fields.isWord(field) ? 'W' : '.');
    }
    return shape.indexOf("9") >= 0 ? shape.toString().replace('W', '.') : shape.toString();
  }

  private static boolean hasNumber(String line) {
    return Fields.split(line).stream().anyMatch(Fields::isNumber);
  }

  /** A title may have a number among its words, but two short items in a row may be references. */
  private static boolean isTitle(String line) {
    List<String> words = Fields.words(line.replace('|', ' '));
    if (words.isEmpty() || Fields.isDigits(words.get(0), 10) || isReference(words.get(0))) {
      return words.size() > 2 && Fields.count(words, Fields::isWord) > 1;
    }
    for (int i = 1; i < words.size(); i++) {
      if (isReference(words.get(i - 1)) && isReference(words.get(i))) {
        return false;
      }
    }
    return Stream.of(NOT_LETTERS.split(Fields.uncommented(line), -1)).anyMatch(Fields::isWord);
  }

  private static boolean isReference(String word) {
    return word.startsWith("0x")
        || Fields.isDigits(word, 10)
        || (word.length() == 1 && Fields.isLetters(word));
  }

  /**
   * libCacheSim and numpy put a # before the header. An ordinary comment must not be mistaken for
   * one.
   */
  private Optional<Table> commentedHeader(int titles) {
    Integer first = sample.lines().higherKey(titles);
    if (first == null) {
      return Optional.empty();
    }
    for (Map.Entry<Integer, String> comment :
        sample.comments().headMap(first, false).descendingMap().entrySet()) {
      char own = Fields.delimiter(comment.getValue());
      List<String> words = Fields.split(comment.getValue(), own);
      List<String> names = own == ' ' ? joinNames(words) : words;
      boolean clear =
          own != ' ' || options.namesColumns() || Fields.count(names, ColumnName::isKnown) > 1;
      if (clear
          && names.size() > 1
          && names.size() == usualRow(titles).size()
          && hasWanted(names)) {
        int header = comment.getKey();
        int skipped = Math.max(titles, header);
        return Optional.of(
            table(names, header, skipped, "", delimiterAfter(skipped), titleNotes(titles, 0)));
      }
    }
    return Optional.empty();
  }

  private List<String> titleNotes(int last, int header) {
    List<String> notes = new ArrayList<>();
    for (int number : sample.lines().headMap(last, true).keySet()) {
      if (number != header) {
        notes.add("left out " + quoted(number) + ", as a title");
      }
    }
    return notes;
  }

  private String quoted(int number) {
    return "line " + number + ", " + Text.quote(sample.line(number).strip());
  }

  /** Skips single numbers above rows of another form: a count, or a number of frames. */
  private int afterCounts(int titles, List<String> notes) {
    List<Integer> counts = new ArrayList<>();
    for (int number : sample.lines().tailMap(titles, false).keySet()) {
      List<String> words = Fields.words(sample.line(number));
      if (words.size() != 1 || !Fields.isDigits(words.get(0), 10) || counts.size() > MOST_COUNTS) {
        break;
      }
      counts.add(number);
    }
    if (counts.isEmpty() || counts.size() > MOST_COUNTS) {
      return titles;
    }
    int last = counts.get(counts.size() - 1);
    List<List<String>> rows = sample.linesAfter(last).stream().map(Fields::words).toList();
    int items = rows.stream().mapToInt(List::size).sum();
    boolean several = Fields.mostly(rows, row -> Fields.count(row, Fields::isNumber) > 1);
    List<String> count = List.of(String.valueOf(items));
    boolean counted =
        sample.whole()
            && counts.stream().map(sample::line).map(Fields::words).anyMatch(count::equals);
    if (isOtherForm(rows) || (several && (counted || options.namesColumns()))) {
      String note = "left out %s, as a count. If it is a reference, add --skip-lines %s";
      counts.forEach(number -> notes.add(note.formatted(quoted(number), number - 1)));
      return last;
    }
    if (several) {
      notes.add(
          quoted(last) + ", is read as a reference. If it is a count, add --skip-lines " + last);
    }
    return titles;
  }

  /** Where only writes are marked, a lone number is a read like any other. */
  private static boolean isOtherForm(List<List<String>> rows) {
    return Fields.mostly(rows, row -> row.stream().anyMatch(word -> word.startsWith("0x")))
        || (rows.size() > 2 && rows.stream().allMatch(row -> row.size() == 2 && !isMarked(row)))
        || (Fields.mostly(rows, HeaderFinder::isMarked)
            && rows.stream().anyMatch(HeaderFinder::marksReads));
  }

  private static boolean marksReads(List<String> row) {
    return (!row.isEmpty() && Fields.isAccess(row.get(0)))
        || row.stream().anyMatch(word -> Fields.access(word) == AccessType.READ);
  }

  private static boolean isMarked(List<String> row) {
    return row.stream().anyMatch(Fields::isAccess);
  }
}
