package pagewalk.game.assign;

import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pagewalk.pack.exam.Exam;
import pagewalk.pack.exam.MarkedQuestion;
import pagewalk.puzzle.Marks;
import pagewalk.puzzle.Move;
import pagewalk.save.SavedAttempt;

/**
 * A student's marks for an assignment. They are read from the marks that the journal recorded with
 * each answer, and nothing is marked again.
 */
public record StudentMarks(Work work) {
  private Assignment assignment() {
    return work.assignment();
  }

  /** The marks earned on time, by id, for each puzzle or question that was not dropped. */
  public Map<String, Marks> each() {
    Map<String, Marks> each = new LinkedHashMap<>(assignment().worth());
    if (!assignment().isQuiz()) {
      each.replaceAll((id, worth) -> best(id, work.due(), worth));
      return each;
    }
    each.replaceAll((id, worth) -> Marks.ZERO);
    List<String> ids = assignment().puzzleIds();
    for (Move move : quizMoves()) {
      if (move.question() > 0 && move.question() <= ids.size()) {
        each.replace(ids.get(move.question() - 1), move.marks());
      }
    }
    return each;
  }

  private Marks best(String puzzle, Instant by, Marks worth) {
    Marks best = Marks.ZERO;
    for (CountedAttempt attempt : work.attempts()) {
      if (attempt.puzzle().equals(puzzle) && work.allows(attempt.number())) {
        best = best.atLeast(attempt.marksBy(by, worth));
      }
    }
    return best;
  }

  /** The quiz moves made before time ran out. They count even if the quiz was not handed in. */
  public List<Move> quizMoves() {
    return work.quizAttempt()
        .map(taken -> taken.movesBy(work.quizEnds(taken.saved().begun())))
        .orElse(List.of());
  }

  /** The total that the teacher has set in place of the student's own, if any. */
  public Optional<Marks> override() {
    return Optional.ofNullable(assignment().corrections().totals().get(work.student()))
        .map(total -> total.atMost(assignment().outOf()));
  }

  public Marks total() {
    return override().orElseGet(() -> Marks.sum(each().values().stream()));
  }

  /** Whether there is a mark: the student has begun, or the teacher has set their total. */
  public boolean isRecorded() {
    return !work.attempts().isEmpty() || override().isPresent();
  }

  /** What late work would add to the total. */
  public Marks late() {
    return override().isPresent() ? Marks.ZERO : Marks.sum(playedIds().stream().map(this::late));
  }

  /** The marks for one puzzle, or for the whole of a quiz. */
  public Marks marks(String puzzle) {
    return assignment().isQuiz() ? total() : best(puzzle, work.due(), outOf(puzzle));
  }

  /** What one puzzle is worth, or the whole of a quiz. */
  public Marks outOf(String puzzle) {
    return assignment().isQuiz() ? assignment().outOf() : assignment().worth(puzzle);
  }

  /** What late work would add to a puzzle's marks. */
  public Marks late(String puzzle) {
    return assignment().isQuiz()
        ? Marks.ZERO
        : best(puzzle, Instant.MAX, outOf(puzzle)).minus(marks(puzzle));
  }

  /** When a puzzle was first finished, if it has been by now. */
  public Optional<Instant> finished(String puzzle, Instant now) {
    Optional<Instant> timeUp =
        work.quizAttempt().filter(any -> !work.isTakingQuiz(now)).map(any -> work.quizEnds(now));
    return Stream.concat(
            work.attemptsAt(puzzle).flatMap(attempt -> attempt.finished().stream()),
            timeUp.stream())
        .min(Comparator.naturalOrder());
  }

  /** When every puzzle had first been finished, if they have been by now. */
  public Optional<Instant> finished(Instant now) {
    List<String> ids = playedIds();
    List<Instant> times = ids.stream().flatMap(id -> finished(id, now).stream()).toList();
    return times.stream().max(Comparator.naturalOrder()).filter(any -> times.size() == ids.size());
  }

  /** The total as text, such as "2.5 of 12 marks, and 3 late". */
  public String describe() {
    return describe(total(), assignment().outOf(), late());
  }

  /** One puzzle's marks as text. */
  public String describe(String puzzle) {
    return describe(marks(puzzle), outOf(puzzle), late(puzzle));
  }

  /** One attempt's marks as text. */
  public String describe(CountedAttempt attempt) {
    if (assignment().isQuiz()) {
      return describe();
    }
    Marks worth = outOf(attempt.puzzle());
    Marks onTime = attempt.marksBy(work.due(), worth);
    return describe(onTime, worth, attempt.marksBy(Instant.MAX, worth).minus(onTime));
  }

  private static String describe(Marks marks, Marks outOf, Marks late) {
    return marks
        + " of "
        + outOf.counted()
        + (late.equals(Marks.ZERO) ? "" : ", and " + late + " late");
  }

  /** For a quiz, the number of answers that each confirmed mistake explains, by mistake id. */
  public Map<String, Integer> mistakes() {
    return work.quizAttempt().map(CountedAttempt::saved).filter(SavedAttempt::hasProblem).stream()
        .flatMap(saved -> MarkedQuestion.of((Exam) saved.puzzle().problem(), quizMoves()).stream())
        .flatMap(MarkedQuestion::confirmedMistakes)
        .collect(Collectors.toMap(id -> id, id -> 1, Integer::sum));
  }

  /** The ids of the puzzles that the student plays. A quiz is played as one puzzle. */
  private List<String> playedIds() {
    return assignment().isQuiz() ? List.of(Quiz.ID) : List.copyOf(assignment().worth().keySet());
  }
}
