package pagewalk.ssh.roster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import pagewalk.text.Text;

/** One row of a roster file. A quoted cell can make a row span several lines. */
record RosterRow(int line, List<String> cells) {
  private static final int MOST_LINES = 100;
  private static final Pattern SPACES = Pattern.compile("\\h+");

  /**
   * The rows that are not blank. Each is parsed alone, so that a quote that is never closed cannot
   * swallow the students below it.
   */
  static List<RosterRow> split(String text, char delimiter) {
    CSVFormat strict =
        CSVFormat.DEFAULT.builder().setDelimiter(delimiter).setIgnoreSurroundingSpaces(true).get();
    CSVFormat unquoted = strict.builder().setQuote(null).get();
    List<String> lines = text.lines().toList();
    List<RosterRow> rows = new ArrayList<>();
    int number = 1;
    int at = 0;
    while (at < lines.size()) {
      String row = lines.get(at);
      int end = at + 1;
      Optional<List<String>> parsed = parse(row, strict);
      if (parsed.isEmpty() && !row.strip().startsWith("#")) {
        int closed = closingLine(lines, at);
        String whole = String.join("\n", lines.subList(at, closed + 1));
        parsed = parse(whole, strict);
        if (parsed.isPresent()) {
          row = whole;
          end = closed + 1;
        }
      }
      List<String> cells =
          parsed.isPresent() ? parsed.get() : parse(row, unquoted).orElse(List.of(row));
      if (!String.join("", cells).matches("[\",; ]*")) {
        rows.add(new RosterRow(number, cells));
      }
      number += end - at + (int) row.chars().filter(c -> c == PublicKeys.JOINED_LINE).count();
      at = end;
    }
    return rows;
  }

  /** Finds the first line at whose end the quotes balance, or {@code from} if none is near. */
  private static int closingLine(List<String> lines, int from) {
    long quotes = 0;
    for (int at = from; at < Math.min(lines.size(), from + MOST_LINES); at++) {
      quotes += lines.get(at).chars().filter(c -> c == '"').count();
      if (quotes % 2 == 0) {
        return at;
      }
    }
    return from;
  }

  private static Optional<List<String>> parse(String row, CSVFormat format) {
    String text = row.replace(String.valueOf(PublicKeys.JOINED_LINE), "");
    try (CSVParser parser = CSVParser.parse(text, format)) {
      List<CSVRecord> records = parser.getRecords();
      return records.size() == 1 ? Optional.of(records.get(0).toList()) : Optional.empty();
    } catch (IOException | UncheckedIOException badQuotes) {
      return Optional.empty();
    }
  }

  /** A cell exactly as the file has it. */
  String raw(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  /** A cell on one line, with single spaces. */
  String cell(int column) {
    return SPACES.matcher(Text.clean(raw(column))).replaceAll(" ").strip();
  }

  /** The cells, joined with commas. */
  String text() {
    return IntStream.range(0, cells.size()).mapToObj(this::cell).collect(Collectors.joining(","));
  }

  boolean isComment() {
    return cell(0).startsWith("#");
  }

  boolean hasKey() {
    return PublicKeys.indexIn(text()) >= 0;
  }
}
