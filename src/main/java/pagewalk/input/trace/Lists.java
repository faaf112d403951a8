package pagewalk.input.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pagewalk.input.trace.Notation.Meaning;

/** Works out how to read lines in which every number is a reference. */
final class Lists {
  private static final int SAMPLE_WORDS = 400;
  private static final int MOST_COLUMNS = 8;
  private static final Pattern JOINED = Pattern.compile("(\\w{1,20} ?(->|[-/|]) ?){8}");
  private static final Pattern JOINERS = Pattern.compile("->|[-/|]");
  private static final Pattern GROUPED = Pattern.compile("(?<![\\w,])[1-9]\\d{0,2},0\\d\\d(?!\\w)");

  private Lists() {}

  static Reading reading(Table table, TraceOptions options) {
    boolean joined =
        !table.lines().isEmpty() && JOINED.matcher(table.lines().get(0).strip()).lookingAt();
    List<String> numbers = new ArrayList<>();
    int marked = 0;
    int several = 0;
    int lines = 0;
    for (String line : table.lines()) {
      List<String> words = Fields.words(joined ? JOINERS.matcher(line).replaceAll(" ") : line);
      marked += words.removeIf(Fields::isUse) ? 1 : 0;
      several += words.size() > 1 ? 1 : 0;
      numbers.addAll(words);
      lines++;
      if (numbers.size() >= SAMPLE_WORDS) {
        break;
      }
    }
    boolean single = several == 0 || (2 * several < lines && numbers.size() < 2 * lines);
    boolean uses = single && marked > 0;
    String title = table.title();
    Meaning meaning =
        ColumnName.ADDRESS.isNamed(title)
            ? Meaning.ADDRESSES
            : uses ? Meaning.ADDRESSES_IF_HEX : Meaning.UNKNOWN;
    Notation notation = Notation.of(numbers, title, meaning, options);
    String description =
        notation.description()
            + (uses ? ", with reads and writes" : "")
            + (single ? "" : ", several to a line");
    return new Reading(
        new NumberList(notation.radix(), single, joined),
        notation,
        description,
        single || options.column().isPresent() ? List.of() : doubts(table, options));
  }

  /** Lines that all have the same few numbers may be a table with no header. */
  private static List<String> doubts(Table table, TraceOptions options) {
    List<String> doubts = new ArrayList<>();
    if (table.lines().stream().anyMatch(line -> GROUPED.matcher(line).find())) {
      doubts.add("each comma parts two references. If some mark thousands, take those out");
    }
    Grid grid = new Grid(table.rows());
    List<Integer> columns =
        grid.width() > MOST_COLUMNS
            ? List.of()
            : IntStream.range(0, grid.width()).filter(grid::isNumbers).boxed().toList();
    if (table.lines().size() > 1 && grid.isEven() && columns.size() > 1) {
      doubts.add(
          "the lines have "
              + columns.size()
              + " numbers each, and all are counted as references, which is wrong if they are"
              + " columns.\n"
              + String.join(".\n", grid.advice(columns, true, options)));
    }
    return doubts;
  }
}
