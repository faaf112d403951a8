package pagewalk.assign;

import com.google.gson.JsonObject;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import pagewalk.exam.Exam;
import pagewalk.json.Json;
import pagewalk.json.Node;
import pagewalk.pack.Pack;
import pagewalk.pack.PackReader;
import pagewalk.puzzle.Grade;
import pagewalk.save.upgrade.Upgrade;

/**
 * A pack that has been set as work. It holds its own copy of the puzzles, so that editing the pack
 * changes no mark.
 *
 * @param secret from which every student's seeds come
 * @param changed when its terms last changed
 * @param releases of a quiz's answers under earlier terms, oldest first
 */
public record Assignment(
    String id,
    String title,
    String brief,
    List<JsonObject> puzzles,
    String secret,
    Terms terms,
    Instant changed,
    List<Release> releases) {
  private static final int FORMAT = 2;

  /**
   * What a teacher can change.
   *
   * @param attempts at each puzzle, or 0 for any number
   * @param minutes of a quiz, or 0 if it is not one
   * @param dueFor the students who have more time, by account
   */
  public record Terms(
      Instant opens,
      Instant due,
      int attempts,
      int minutes,
      Map<String, Instant> dueFor,
      Map<String, Integer> minutesFor,
      boolean withdrawn) {}

  /** A time during which anyone who had begun a quiz could read its worked answers. */
  public record Release(Instant from, Instant until) {}

  public static Assignment of(Pack pack, String secret, Terms terms) {
    return new Assignment(
        pack.id(),
        pack.title(),
        pack.brief(),
        pack.puzzles().stream().map(puzzle -> puzzle.json()).toList(),
        secret,
        terms,
        Instant.EPOCH,
        List.of());
  }

  /** On other terms from now on. It remembers if the old ones have let a quiz's answers out. */
  public Assignment on(Terms others, Instant now) {
    Instant second = now.truncatedTo(ChronoUnit.SECONDS);
    List<Release> all = new ArrayList<>(releases);
    if (isReleased(now)) {
      // A due time that was set in the past released nothing until it was set.
      all.add(new Release(closes().isAfter(changed) ? closes() : changed, second));
    }
    return new Assignment(id, title, brief, puzzles, secret, others, second, List.copyOf(all));
  }

  public boolean isQuiz() {
    return terms.minutes() > 0;
  }

  /** When the last student's time is up. */
  public Instant closes() {
    return terms.dueFor().values().stream()
        .reduce(terms.due(), BinaryOperator.maxBy(Comparator.naturalOrder()));
  }

  /** Whether it is a quiz whose marks and worked answers are on show. */
  public boolean isReleased(Instant now) {
    return isQuiz() && !now.isBefore(closes());
  }

  public List<String> puzzleIds() {
    return puzzles.stream().map(puzzle -> puzzle.get("id").getAsString().strip()).toList();
  }

  /** What each puzzle is worth. */
  public int marksEach() {
    return isQuiz() ? Quiz.MARKS : Grade.MOST_STARS;
  }

  public int outOf() {
    return marksEach() * puzzles.size();
  }

  public Pack pack() {
    return new Pack(
        id,
        title,
        brief,
        puzzles.stream()
            .map(
                puzzle ->
                    PackReader.puzzle(
                        Node.parse("the assignment " + id, puzzle.toString()), id, title))
            .toList());
  }

  /** A time as people read it, with its zone. */
  public static String show(Instant time, ZoneId zone) {
    return DateTimeFormatter.ofPattern("EEE d MMM yyyy, HH:mm z", Locale.ENGLISH)
        .format(time.atZone(zone));
  }

  public JsonObject toJson() {
    record StoredRelease(String from, String until) {}
    record Stored(
        int format,
        String id,
        String title,
        String brief,
        String secret,
        String opens,
        String due,
        int attempts,
        int minutes,
        Map<String, String> dueFor,
        Map<String, Integer> minutesFor,
        boolean withdrawn,
        String changed,
        List<StoredRelease> releases,
        List<JsonObject> puzzles) {}
    Map<String, String> dueFor = new TreeMap<>();
    terms.dueFor().forEach((name, due) -> dueFor.put(name, due.toString()));
    return Json.object(
        new Stored(
            FORMAT,
            id,
            title,
            brief,
            secret,
            terms.opens().toString(),
            terms.due().toString(),
            terms.attempts(),
            terms.minutes(),
            dueFor,
            terms.minutesFor(),
            terms.withdrawn(),
            changed.toString(),
            releases.stream()
                .map(each -> new StoredRelease(each.from().toString(), each.until().toString()))
                .toList(),
            puzzles));
  }

  public static Assignment read(Node json) {
    int format = json.field("format").integer(1, Integer.MAX_VALUE);
    if (format > FORMAT) {
      throw json.field("format").error("a newer pagewalk wrote this. Upgrade pagewalk");
    }
    Map<String, Instant> dueFor = new TreeMap<>();
    json.field("dueFor").fields().forEach(due -> dueFor.put(due.name(), time(due)));
    Map<String, Integer> minutesFor = new TreeMap<>();
    json.field("minutesFor")
        .fields()
        .forEach(own -> minutesFor.put(own.name(), own.integer(1, Exam.MOST_MINUTES)));
    return new Assignment(
        json.field("id").text(),
        json.text("title", ""),
        json.text("brief", ""),
        json.field("puzzles").items().stream()
            .map(Assignment::puzzle)
            .map(puzzle -> format == 1 ? Upgrade.puzzle(puzzle) : puzzle)
            .toList(),
        json.field("secret").text(),
        new Terms(
            time(json.field("opens")),
            time(json.field("due")),
            json.field("attempts").integer(0, Integer.MAX_VALUE),
            json.field("minutes").integer(0, Exam.MOST_MINUTES),
            dueFor,
            minutesFor,
            json.field("withdrawn").bool()),
        json.optional("changed").map(Assignment::time).orElse(Instant.EPOCH),
        json.items("releases").stream()
            .map(each -> new Release(time(each.field("from")), time(each.field("until"))))
            .toList());
  }

  private static JsonObject puzzle(Node puzzle) {
    // Asking for the id refuses whatever is not a puzzle, with its place.
    puzzle.field("id").text();
    return puzzle.toJson().getAsJsonObject();
  }

  private static Instant time(Node node) {
    try {
      return Instant.parse(node.text());
    } catch (DateTimeParseException damaged) {
      throw node.error("expected a time, such as 2031-06-14T17:00:00Z");
    }
  }
}
