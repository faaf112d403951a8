package pagewalk.assign;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pagewalk.json.Json;
import pagewalk.pack.ExamPlan;
import pagewalk.puzzle.Move;
import pagewalk.puzzle.Origin;
import pagewalk.puzzle.Position;
import pagewalk.puzzle.Problem;
import pagewalk.puzzle.Puzzle;
import pagewalk.puzzle.Variant;
import pagewalk.puzzle.course.Conventions;
import pagewalk.save.SavedAttempt;
import pagewalk.text.Text;

/**
 * An assignment as one timed paper. It begins on request, and keeps its marking back until it has
 * closed.
 */
public final class Quiz {
  public static final String ID = "quiz";

  static final int MARKS = 10;
  static final String BEGIN = "begin";
  static final Pattern CLOCK = Pattern.compile("clock (\\d{1,18})");

  private final Work work;
  private final Supplier<Work> current;
  private final Supplier<Instant> begun;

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

  /** What the attempts at an assignment's quiz are kept under. */
  public static String progressKey(String assignment) {
    return Origin.PACK.progressKey(assignment + "/" + ID);
  }

  /** The moves made on a paper by this time. */
  public static List<Move> movesBy(SavedAttempt sitting, Instant ends) {
    return sitting.entries().stream()
        .filter(entry -> !entry.at().isAfter(ends))
        .map(SavedAttempt.Entry::move)
        .toList();
  }

  public Puzzle puzzle() {
    Puzzle paper =
        ExamPlan.of(work.assignment().puzzles(), work.minutes(), Conventions.STANDARD).puzzle();
    Puzzle.Script script = Puzzle.Script.of(Json.object(paper.json(), Json.field("id", ID)));
    return new Puzzle(
        work.assignment().id(),
        work.assignment().title(),
        ID,
        paper.kind(),
        "Quiz: " + paper.title(),
        () -> script,
        seed -> timed(paper.variants().apply(seed)));
  }

  /** The quiz with the questions that a sitting was given. */
  public Puzzle resumed(SavedAttempt sitting) {
    return puzzle().with(sitting.seed(), timed(sitting.puzzle().variant()));
  }

  private Variant timed(Variant paper) {
    return new Variant(paper.json(), new Timed(paper.problem(), this));
  }

  private record Timed(Problem paper, Quiz quiz) implements Problem {
    @Override
    public Position start() {
      return new QuizPosition(paper.start(), quiz);
    }

    @Override
    public List<String> rules() {
      List<String> usual = paper.rules();
      return Stream.concat(quiz.terms().stream(), usual.stream().limit(usual.size() - 1)).toList();
    }

    @Override
    public boolean givesHelp() {
      return false;
    }
  }

  List<String> terms() {
    Work now = current.get();
    return List.of(
        "You have one sitting of "
            + Text.count(now.minutes(), "minute")
            + ", for "
            + Text.count(work.assignment().puzzles().size(), "question")
            + ". It ends by "
            + Assignment.show(now.due(), clock.getZone())
            + " at the latest.",
        "Once you begin, the clock runs even while you are away. Every answer is saved, so if your"
            + " link drops, connect again and carry on.");
  }
}
