package pagewalk.assign;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pagewalk.exam.Exam;
import pagewalk.json.Json;
import pagewalk.puzzle.Position;
import pagewalk.puzzle.Problem;
import pagewalk.puzzle.Puzzle;
import pagewalk.puzzle.course.Conventions;
import pagewalk.save.PastAttempt;
import pagewalk.text.Text;

/**
 * An assignment as one timed paper. It begins on request, and keeps its marking back until it has
 * closed.
 */
public final class Quiz implements Problem {
  public static final String ID = "quiz";

  static final int MARKS = Exam.MARKS_A_QUESTION;
  static final String BEGIN = "begin";
  static final Pattern CLOCK = Pattern.compile("clock (\\d{1,18})");

  /** Fixed, so that a later edition marks no saved quiz differently. */
  private static final int EDITION = 2;

  private final Work work;
  private final Supplier<Work> current;
  private final Supplier<Instant> begun;
  private final Exam exam;
  private final Clock clock;

  /** A quiz to look at, whose terms stay as they are. */
  public Quiz(Work work, Clock clock) {
    this(() -> work, clock::instant, clock);
  }

  /**
   * A quiz to sit.
   *
   * @param current its terms, which the teacher may change during the sitting
   * @param begun when the sitting began, or the time now if it has not
   */
  public Quiz(Supplier<Work> current, Supplier<Instant> begun, Clock clock) {
    work = current.get();
    this.current = current;
    this.begun = begun;
    this.clock = clock;
    exam = exam(work);
  }

  /** When the sitting ends, on the terms as they are now. */
  public Instant ends() {
    return current.get().quizEnds(begun.get());
  }

  long secondsAllowed() {
    return Duration.between(begun.get(), ends()).toSeconds();
  }

  /** When the marking will be shown, unless that time has come. */
  Optional<String> heldUntil() {
    return Optional.of(current.get().assignment())
        .filter(now -> !now.isReleased(clock.instant()))
        .map(now -> Assignment.show(now.closes(), clock.getZone()));
  }

  static Exam exam(Work work) {
    List<JsonObject> puzzles = work.assignment().puzzles();
    return new Exam(
        List.of(), puzzles.size(), work.minutes(), Conventions.STANDARD, EDITION, puzzles);
  }

  /** Whether a saved puzzle is a quiz, which cannot be played without its assignment. */
  public static boolean isSavedAs(JsonElement spec) {
    return spec instanceof JsonObject json && new JsonPrimitive(Exam.PACK).equals(json.get("kind"));
  }

  /** The moves made on a paper by this time, without those that started or stopped its clock. */
  public static List<String> answers(PastAttempt sitting, Instant ends) {
    return sitting.moves().stream()
        .filter(move -> !move.at().isAfter(ends))
        .map(PastAttempt.TimedMove::text)
        .dropWhile(BEGIN::equals)
        .filter(move -> !move.isEmpty() && !CLOCK.matcher(move).matches())
        .toList();
  }

  public Puzzle puzzle() {
    Puzzle paper = exam.puzzle();
    JsonObject json = Json.object(paper.json(), Json.field("id", ID));
    return new Puzzle(
        work.assignment().id(),
        work.assignment().title(),
        ID,
        paper.kind(),
        "Quiz: " + paper.title(),
        "",
        "",
        List.of(),
        List.of(),
        this,
        json);
  }

  @Override
  public Position start(long seed) {
    return new QuizPosition(exam.start(seed), this);
  }

  List<String> terms() {
    Work now = current.get();
    return List.of(
        "You have one sitting of "
            + Text.count(now.minutes(), "minute")
            + ", for "
            + Text.count(exam.length(), "question")
            + ". It ends by "
            + Assignment.show(now.due(), clock.getZone())
            + " at the latest.",
        "Once you begin, the clock runs even while you are away. Every answer is saved, so if your"
            + " link drops, connect again and carry on.");
  }

  @Override
  public List<String> rules() {
    List<String> usual = exam.rules();
    return Stream.concat(terms().stream(), usual.stream().limit(usual.size() - 1)).toList();
  }

  @Override
  public boolean givesHelp() {
    return false;
  }
}
