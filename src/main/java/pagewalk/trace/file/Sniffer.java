package pagewalk.trace.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pagewalk.sim.References;
import pagewalk.text.Decoding;
import pagewalk.text.InputException;
import pagewalk.text.Numbers;
import pagewalk.trace.ReferenceString;

/** Works out a trace's format from its first lines. */
final class Sniffer {
  private static final int HEAD_BYTES = 1 << 16;
  private static final int SAMPLE_LINES = 200;
  private static final int SAMPLE_WORDS = 400;
  private static final int ADDRESS_DIGITS = 8;
  private static final Pattern LACKEY = Pattern.compile("==\\d+==.*|[ILSM]\\s+\\p{XDigit}+,\\d+");
  private static final Pattern SEPARATORS = Pattern.compile("[\\s,;\u00A0]+");

  private final TraceInput input;
  private final TraceOptions options;
  private final byte[] head;
  private final String text;

  /** The first lines that are not blank or comments, by their numbers from 1. */
  private final NavigableMap<Integer, String> lines = new TreeMap<>();

  Sniffer(TraceInput input, TraceOptions options) {
    this.input = input;
    this.options = options;
    byte[] bytes = new byte[HEAD_BYTES];
    head = Arrays.copyOf(bytes, input.read(bytes, 0, bytes.length));
    text = new String(head, UTF_8);
    Iterator<String> all = text.lines().iterator();
    for (int number = 1; all.hasNext() && lines.size() < SAMPLE_LINES; number++) {
      String line = all.next();
      Line marks = Line.of(line);
      marks.skipSeparators();
      if (!marks.isOver() && !marks.isComment()) {
        lines.put(number, line);
      }
    }
  }

  Trace trace() {
    if (lines.values().stream().limit(2).anyMatch(line -> line.indexOf(0) >= 0)) {
      throw new InputException(input.name() + ": this is a binary file, and a trace is text");
    }
    if (options.column().isEmpty() && isLackey()) {
      long size = options.pageSize().orElse(Reading.USUAL_PAGE);
      return reader(
          new Reading(
              new Lackey(),
              "valgrind lackey output, in pages of " + Numbers.bytes(size),
              0,
              size,
              true));
    }
    Optional<Reading> table = new Header(input.name(), lines, options).reading();
    if (table.isPresent()) {
      return reader(table.get());
    }
    Reading list = list();
    return isPasted(list) ? pasted().orElseGet(() -> reader(list)) : reader(list);
  }

  private boolean isLackey() {
    for (String line : lines.values()) {
      if (!Character.isDigit(line.charAt(0)) && LACKEY.matcher(line.strip()).matches()) {
        return true;
      }
    }
    return false;
  }

  private Trace reader(Reading reading) {
    return new TraceReader(input, head, reading, options);
  }

  private static List<String> words(String line) {
    int comment = line.indexOf('#');
    List<String> words =
        new ArrayList<>(
            Arrays.asList(SEPARATORS.split(comment < 0 ? line : line.substring(0, comment), -1)));
    words.removeIf(String::isEmpty);
    return words;
  }

  private Reading list() {
    List<String> numbers = new ArrayList<>();
    int marked = 0;
    int several = 0;
    for (String line : lines.values()) {
      List<String> words = numbers.size() < SAMPLE_WORDS ? words(line) : new ArrayList<>();
      marked += words.removeIf(Sniffer::isUse) ? 1 : 0;
      several += words.size() > 1 ? 1 : 0;
      numbers.addAll(words);
    }
    boolean single =
        several == 0 || (2 * several < lines.size() && numbers.size() < 2 * lines.size());
    boolean uses = single && marked > 0;
    int radix = options.radix().orElse(radix(numbers, uses));
    boolean hex = radix == 16 || isPrefixed(numbers);
    long size = options.pageSize().orElse(uses && hex ? Reading.USUAL_PAGE : 0);
    String description =
        Reading.numbers(hex, size)
            + (uses ? ", with reads and writes" : "")
            + (single ? "" : ", several to a line (if those are columns, add --column N)")
            + (hex && size == 0 ? " (if they are addresses, add --page-size 4K)" : "");
    return new Reading(new NumberList(radix, single), description, 0, size, hex);
  }

  private static boolean isUse(String word) {
    Line line = Line.of(word);
    return Use.read(line) != null && line.isOver();
  }

  static boolean isPrefixed(List<String> numbers) {
    return !numbers.isEmpty() && numbers.get(0).regionMatches(true, 0, "0x", 0, 2);
  }

  /**
   * The radix of numbers without 0x. One slip among decimals must be a bad line and not make them
   * all hex, so it takes a good share with letters, or addresses padded as only hex ones are.
   */
  static int radix(List<String> numbers, boolean areAddresses) {
    int lettered = 0;
    int padded = 0;
    for (String number : numbers) {
      int digits = 0;
      int letters = 0;
      for (int i = 0; i < number.length(); i++) {
        int digit = Character.digit(number.charAt(i), 16);
        digits += digit >= 0 ? 1 : 0;
        letters += digit > 9 ? 1 : 0;
      }
      if (digits == number.length()) {
        lettered += letters > 0 && (letters < digits || digits >= ADDRESS_DIGITS) ? 1 : 0;
        padded += digits >= ADDRESS_DIGITS && (number.startsWith("0") || letters > 0) ? 1 : 0;
      }
    }
    boolean many =
        lettered > 0
            && 5 * lettered >= numbers.size()
            && (lettered > 1 || areAddresses || 2 * padded > numbers.size());
    return many || (areAddresses && 2 * padded > numbers.size()) ? 16 : 10;
  }

  /** Whether this is a short file that holds a string from a slide, and not a program's output. */
  private boolean isPasted(Reading list) {
    if (head.length == HEAD_BYTES || lines.isEmpty() || options.radix().isPresent()) {
      return false;
    }
    String first = lines.firstEntry().getValue();
    if (lines.size() == 1 && first.strip().matches("\\d+")) {
      return true;
    }
    return !reads(list, first)
        || (list.format().isList() && !lines.values().stream().allMatch(line -> reads(list, line)));
  }

  private static boolean reads(Reading list, String text) {
    try {
      Line line = Line.of(text);
      line.skipBlanks(true);
      return list.format().read(line, (number, bytes, use) -> {});
    } catch (BadLine e) {
      return false;
    }
  }

  /**
   * Nothing if names are mixed with numbers, as the names are then more likely slips than pages.
   */
  private Optional<Trace> pasted() {
    ReferenceString string;
    try {
      string =
          ReferenceString.parse(
              Decoding.text(head).replaceAll("(?m)^\\s*#.*", ""),
              options.pageSize(),
              Integer.MAX_VALUE);
    } catch (InputException e) {
      if (lines.size() > 1) {
        return Optional.empty();
      }
      throw new InputException(input.name() + ": line " + lines.firstKey() + ": " + e.getMessage());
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
    return Optional.of(
        new StringTrace(
            references,
            Stream.concat(
                    Stream.of(input.name() + ": read as a reference string"),
                    string.notes().stream())
                .toList()));
  }
}
