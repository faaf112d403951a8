package pagewalk.input.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pagewalk.input.refs.ReferenceString;
import pagewalk.machine.References;
import pagewalk.text.InputException;
import pagewalk.text.Numbers;
import pagewalk.text.Text;

/** Works out a trace's format from its first lines. */
final class FormatDetector {
  private static final int HEAD_BYTES = 1 << 16;
  private static final Pattern LACKEY = Pattern.compile("==\\d+==.*|[ILSM]\\s+\\p{XDigit}+,\\d+");

  private final TraceInput input;
  private final TraceOptions options;
  private final byte[] head;
  private final Sample sample;

  FormatDetector(TraceInput input, TraceOptions options) {
    this.input = input;
    this.options = options;
    byte[] bytes = new byte[HEAD_BYTES];
    head = Arrays.copyOf(bytes, input.read(bytes, 0, bytes.length));
    sample = Sample.of(head, head.length < HEAD_BYTES, options.skipLines().orElse(0));
  }

  Trace trace() {
    try {
      return sniff();
    } catch (InputException e) {
      throw new InputException(input.name() + ": " + e.getMessage());
    }
  }

  private Trace sniff() {
    if (sample.lines().values().stream().limit(2).anyMatch(line -> line.indexOf(0) >= 0)) {
      throw new InputException(Text.NOT_TEXT);
    }
    if (!options.namesColumns() && isLackey()) {
      long size = options.pageSize().orElse(Notation.USUAL_PAGE);
      return reader(
          Table.bare(options.skipLines().orElse(0)),
          new Reading(
              new Lackey(),
              new Notation(16, true, size, List.of()),
              "valgrind lackey output, in pages of " + Numbers.bytes(size),
              List.of()));
    }
    Table table = new Header(sample, options).table();
    Optional<Reading> columns = new Roles(table, options).reading();
    if (columns.isEmpty() && table.hasBlanksInFields()) {
      columns = new Roles(table.partedByBlanks(), options).reading();
    }
    if (columns.isPresent()) {
      return reader(table, columns.get());
    }
    Reading list = Lists.reading(table, options);
    return isPasted(table, list)
        ? pasted(table).orElseGet(() -> reader(table, list))
        : reader(table, list);
  }

  private boolean isLackey() {
    for (String line : sample.lines().values()) {
      if (!Character.isDigit(line.charAt(0)) && LACKEY.matcher(line.strip()).matches()) {
        // Other tools write R and W in the same form.
        return Fields.count(sample.linesAfter(0), FormatDetector::isReadOrWrite) == 0
            || line.startsWith("==");
      }
    }
    return false;
  }

  private static boolean isReadOrWrite(String line) {
    return line.startsWith("R ") || line.startsWith("W ");
  }

  private Trace reader(Table table, Reading reading) {
    return new TraceReader(input, head, table, reading, options);
  }

  /** Whether this is a short file that holds a string from a slide, and not a program's output. */
  private boolean isPasted(Table table, Reading list) {
    List<String> lines = table.lines();
    if (head.length == HEAD_BYTES || lines.isEmpty() || options.radix().isPresent()) {
      return false;
    }
    if (sample.lines().size() == 1 && Fields.isDigits(lines.get(0).strip(), 10)) {
      return true;
    }
    int good = Fields.count(lines, line -> reads(list, line));
    if (options.skipBad() && 2 * good > lines.size()) {
      return false;
    }
    return !reads(list, lines.get(0)) || (list.format().isList() && good < lines.size());
  }

  private static boolean reads(Reading list, String text) {
    try {
      TraceLine line = TraceLine.of(text);
      line.skipBlanks(true);
      return list.format().read(line, LineFormat.Target.NOWHERE);
    } catch (BadLine e) {
      return false;
    }
  }

  /**
   * Nothing if names are mixed with numbers, as the names are then more likely slips than pages.
   */
  private Optional<Trace> pasted(Table table) {
    List<String> notes = new ArrayList<>(List.of(input.name() + ": read as a reference string"));
    notes.addAll(table.notes());
    List<String> lines = new ArrayList<>();
    for (String line : Text.decode(head).lines().skip(table.skipped()).toList()) {
      if (table.lines().size() > 1 && TraceLine.of(line).isSummary(!table.wordsLead())) {
        notes.add("left out " + Text.quote(line.strip()) + ", as a total");
      } else if (!TraceLine.of(line.strip()).isComment()) {
        lines.add(line);
      }
    }
    ReferenceString string;
    try {
      string =
          ReferenceString.parse(String.join("\n", lines), options.pageSize(), Integer.MAX_VALUE);
    } catch (InputException e) {
      if (table.lines().size() > 1) {
        return Optional.empty();
      }
      throw new InputException(
          "line " + sample.lines().higherKey(table.skipped()) + ": " + e.getMessage());
    }
    References references = string.references();
    if (IntStream.range(0, references.distinctPages())
            .mapToObj(page -> Character.isDigit(references.name(page).charAt(0)))
            .distinct()
            .count()
        > 1) {
      return Optional.empty();
    }
    input.close();
    notes.addAll(string.notes());
    return Optional.of(new StringTrace(references, notes));
  }
}
