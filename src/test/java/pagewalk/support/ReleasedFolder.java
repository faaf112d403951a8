package pagewalk.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A folder that a release wrote, with what that release printed about it. Never edit one. */
public record ReleasedFolder(Path path) {
  private static final Pattern TIME = Pattern.compile("20\\d\\d-\\d\\d-\\d\\dT[\\d:.]+Z");

  /** This student had begun nothing, so today's generators draw other questions for them. */
  private static final String NOT_BEGUN = "student6";

  /**
   * This student's open attempts each had a wrong answer, for which the release went on to give one
   * star. They are now marked part by part.
   */
  private static final String MARKED_BY_PART = "student4";

  private static final Map<String, String> MARKS_BY_PART =
      Map.of(
          "homework-1/lru", "2.25",
          "homework-1/aging", "2.25",
          "homework-1/fixed", "2",
          "marks", "17.5");

  public static ReleasedFolder named(String name) {
    return new ReleasedFolder(Path.of("src/test/resources/released", name));
  }

  /** How the release finished each open attempt, in the order in which it played them. */
  public List<RecordedPlay> plays() throws IOException {
    return RecordedPlay.read(path.resolve("resume.txt")).stream()
        .filter(play -> !play.command().startsWith(NOT_BEGUN + ":"))
        .toList();
  }

  public void copyTo(Path target) throws IOException {
    try (Stream<Path> files = Files.walk(path)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = target.resolve(path.relativize(file).toString());
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
  }

  /** Copies a class with its times moved up to now, so that a quiz is still being sat. */
  public void copyAsIfJustWrittenTo(Path target) throws IOException {
    copyTo(target);
    Duration age =
        Duration.between(
            Instant.parse(Files.readString(path.resolve("recorded-at.txt")).strip()),
            Instant.now().truncatedTo(ChronoUnit.SECONDS));
    try (Stream<Path> files = Files.walk(target)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        if (file.endsWith("journal.cache")) {
          Files.delete(file);
        } else {
          Files.writeString(
              file,
              TIME.matcher(Files.readString(file))
                  .replaceAll(time -> Instant.parse(time.group()).plus(age).toString()));
        }
      }
    }
  }

  /**
   * Compares a report with the release's, in the columns that the release had. Rows may come in any
   * order. Numbers are compared by value, times only by their presence, and an empty cell counts as
   * 0.
   */
  public void assertSameReport(String recorded, String actual) throws IOException {
    Predicate<Map<String, String>> compared =
        row -> !(recorded.startsWith("after-resuming/") && row.containsValue(NOT_BEGUN));
    List<Map<String, String>> expected =
        rows(Files.readString(path.resolve(recorded))).stream().filter(compared).toList();
    List<Map<String, String>> found = rows(actual).stream().filter(compared).toList();
    if (recorded.equals("after-resuming/homework-1.csv")) {
      expected.stream()
          .filter(row -> row.containsValue(MARKED_BY_PART))
          .forEach(row -> row.putAll(MARKS_BY_PART));
    }
    found.forEach(row -> row.keySet().retainAll(expected.get(0).keySet()));
    found.forEach(row -> expected.forEach(released -> allowRaisedClaims(row, released)));
    assertThat(found).as(recorded).containsExactlyInAnyOrderElementsOf(expected);
  }

  /** Claims in a group are now marked one by one, which may raise what a release gave for them. */
  private static void allowRaisedClaims(Map<String, String> row, Map<String, String> released) {
    if ("claims".equals(row.get("topic")) && "claims".equals(released.get("topic"))) {
      row.put(
          "mastery",
          String.valueOf(
              Math.min(
                  Integer.parseInt(row.get("mastery")),
                  Integer.parseInt(released.get("mastery")))));
    }
    for (String column : List.of("quiz-closed/claims", "quiz-open/claims")) {
      if (row.containsKey(column) && row.get("student").equals(released.get("student"))) {
        int gain =
            Math.max(0, Integer.parseInt(row.get(column)) - Integer.parseInt(released.get(column)));
        Stream.of(column, "marks")
            .forEach(
                raised ->
                    row.put(raised, String.valueOf(Integer.parseInt(row.get(raised)) - gain)));
      }
    }
  }

  private static List<Map<String, String>> rows(String csv) throws IOException {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    try (CSVParser parser = CSVParser.parse(csv, format)) {
      List<Map<String, String>> rows = parser.stream().map(CSVRecord::toMap).toList();
      rows.forEach(row -> row.replaceAll((column, cell) -> value(cell)));
      return rows;
    }
  }

  private static String value(String text) {
    if (text.isEmpty()) {
      return "0";
    }
    if (text.matches("\\d+(\\.\\d+)?")) {
      return new BigDecimal(text).stripTrailingZeros().toPlainString();
    }
    return TIME.matcher(text).matches() ? "a time" : text;
  }
}
