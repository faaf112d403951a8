package pagewalk.game.assign;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import pagewalk.save.SavedAttempt;

/**
 * One student's view of an assignment: their times and their attempts.
 *
 * @param groups the student's sections or groups when they began, so that later roster changes
 *     alter no mark; their current groups if they have not begun
 * @param attempts in order for each puzzle. Some may exceed the limit on attempts
 */
public record Work(
    Assignment assignment, String student, List<String> groups, List<CountedAttempt> attempts) {
  /** Finds the student's attempts among all those in their journal. */
  public static Work of(
      Assignment assignment,
      String student,
      Supplier<List<String>> groups,
      List<SavedAttempt> journal) {

    String prefix = assignment.id() + "/";
    List<SavedAttempt> candidates =
        journal.stream().filter(own -> own.lacksStart() || own.key().startsWith(prefix)).toList();
    List<CountedAttempt> attempts = new ArrayList<>();
    for (String puzzle : assignment.isQuiz() ? List.of(Quiz.ID) : assignment.puzzleIds()) {
      String key = prefix + puzzle;
      List<SavedAttempt> atPuzzle =
          candidates.stream().filter(own -> own.lacksStart() || own.key().equals(key)).toList();
      // Try one extra attempt number, in case every line of one attempt is damaged.
      for (int number = 1; !atPuzzle.isEmpty() && number <= atPuzzle.size() + 1; number++) {
        long seed = assignment.seed(student, puzzle, number);
        for (SavedAttempt saved : atPuzzle) {
          if (saved.seed() == seed || saved.id().equals(SavedAttempt.idOfWork(seed))) {
            attempts.add(new CountedAttempt(puzzle, number, saved));
          }
        }
      }
    }
    List<String> atStart =
        attempts.stream()
            .map(CountedAttempt::saved)
            .filter(saved -> saved.groups().isPresent())
            .min(Comparator.comparing(SavedAttempt::begun))
            .flatMap(SavedAttempt::groups)
            .orElseGet(groups);
    return new Work(assignment, student, atStart, attempts);
  }

  /** The same attempts, under a changed assignment. */
  public Work under(Assignment changed) {
    return new Work(changed, student, groups, attempts);
  }

  public Terms.Window window() {
    return assignment.terms().of(student, groups);
  }

  public Instant due() {
    return window().due();
  }

  public boolean allows(int attempt) {
    return assignment.terms().attempts() == 0 || attempt <= assignment.terms().attempts();
  }

  public long seed(String puzzleId, int attempt) {
    return assignment.seed(student, puzzleId, attempt);
  }

  public Stream<CountedAttempt> attemptsAt(String puzzle) {
    return attempts.stream().filter(attempt -> attempt.puzzle().equals(puzzle));
  }

  public Optional<CountedAttempt> lastAttempt(String puzzle) {
    return attemptsAt(puzzle).reduce((earlier, later) -> later);
  }

  /** The student's attempt, if this is a quiz that they have begun. */
  public Optional<CountedAttempt> quizAttempt() {
    return assignment.isQuiz() ? lastAttempt(Quiz.ID) : Optional.empty();
  }

  /** When the student began a quiz, or now if they have not. */
  Instant quizBegun(Instant now) {
    return attemptsAt(Quiz.ID).findFirst().map(first -> first.saved().begun()).orElse(now);
  }

  /** When the time of a quiz runs out, or would if it were begun now. */
  public Instant quizEnds(Instant now) {
    Instant ends = quizBegun(now).plus(Duration.ofMinutes(window().minutes()));
    return ends.isBefore(due()) ? ends : due();
  }

  /** Whether the student has opened a quiz's worked answers, so that their attempt cannot go on. */
  public boolean hasSeenAnswers() {
    return quizAttempt().map(CountedAttempt::saved).filter(this::showedAnswers).isPresent();
  }

  private boolean showedAnswers(SavedAttempt quizAttempt) {
    // In format 1, the only sign that the answers were opened is the clock move that ended the
    // quiz.
    Instant shown = Objects.requireNonNullElse(assignment.answersShown(), Instant.MAX);
    return quizAttempt.wasReviewed()
        || (quizAttempt.wasUpgraded()
            && quizAttempt.entries().stream()
                .anyMatch(entry -> entry.move().ends() && !entry.at().isBefore(shown)));
  }

  /** Whether the student has begun a quiz, and can still answer it. */
  public boolean isTakingQuiz(Instant now) {
    CountedAttempt taken = quizAttempt().orElse(null);
    return taken != null
        && now.isBefore(quizEnds(now))
        && taken.finished().isEmpty()
        && !ranOutOfTime(taken.saved())
        && !hasSeenAnswers();
  }

  /** Whether the journal records that time ran out, even if the clock has changed since. */
  private boolean ranOutOfTime(SavedAttempt quizAttempt) {
    long allowed = Duration.between(quizAttempt.begun(), quizEnds(quizAttempt.begun())).toSeconds();
    return quizAttempt.entries().stream()
        .anyMatch(entry -> Quiz.clock(entry.move().text()) >= Math.max(0, allowed));
  }
}
