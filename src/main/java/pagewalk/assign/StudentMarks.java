package pagewalk.assign;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pagewalk.exam.Exam;
import pagewalk.exam.MarkedQuestion;
import pagewalk.puzzle.Command;
import pagewalk.puzzle.Grade;
import pagewalk.save.SavedAttempt;

/**
 * A student's marks for an assignment, worked out from their journal by the server's times.
 *
 * @param each for each puzzle or question, in order, from work that was finished on time
 * @param attempts those at each puzzle are in order
 * @param sitting of a quiz, if it was begun
 */
public record StudentMarks(
    Work work, List<Integer> each, List<CountedAttempt> attempts, Optional<SavedAttempt> sitting) {
  /** {@code logged} are the student's attempts at anything, in the order begun. */
  public static StudentMarks of(Work work, List<SavedAttempt> logged) {
    Map<Long, List<SavedAttempt>> bySeed =
        logged.stream().collect(Collectors.groupingBy(past -> past.seed()));
    return work.assignment().isQuiz()
        ? ofQuiz(work, bySeed.getOrDefault(work.seed(Quiz.ID, 1), List.of()))
        : ofPuzzles(work, bySeed);
  }

  public int total() {
    return each.stream().mapToInt(Integer::intValue).sum();
  }

  /** What late work would add to the total. */
  public int late() {
    return playedIds().stream().mapToInt(this::late).sum();
  }

  /** The marks for one puzzle, or for the whole of a quiz. */
  public int marks(String puzzle) {
    return best(finishes(attempts, puzzle).filter(finish -> !finish.late()));
  }

  /** What late work would add to a puzzle's marks. */
  public int late(String puzzle) {
    return best(finishes(attempts, puzzle)) - marks(puzzle);
  }

  public Optional<CountedAttempt> lastAttempt(String puzzle) {
    return attempts.stream()
        .filter(attempt -> attempt.puzzle().equals(puzzle))
        .reduce((earlier, later) -> later);
  }

  /** When a puzzle was first finished, if it has been by now. */
  public Optional<Instant> finished(String puzzle, Instant now) {
    return finishes(attempts, puzzle)
        .map(CountedAttempt.Finish::at)
        .filter(at -> !at.isAfter(now))
        .min(Comparator.naturalOrder());
  }

  /** When every puzzle had first been finished, if they have been by now. */
  public Optional<Instant> finished(Instant now) {
    List<Instant> times = playedIds().stream().flatMap(id -> finished(id, now).stream()).toList();
    return times.stream()
        .max(Comparator.naturalOrder())
        .filter(any -> times.size() == playedIds().size());
  }

  /** "2 of 12 marks, and 3 late". */
  public String describe() {
    return total()
        + " of "
        + work.assignment().outOf()
        + " marks"
        + (late() > 0 ? ", and " + late() + " late" : "");
  }

  /** In a quiz, the id of the confirmed mistake behind each answer that has one. */
  public List<String> mistakes() {
    return sitting.stream()
        .flatMap(
            saved ->
                MarkedQuestion.of(
                    (Exam) saved.puzzle().problem(),
                    Quiz.movesBy(saved, attempts.get(0).finish().orElseThrow().at()))
                    .stream())
        .flatMap(MarkedQuestion::confirmedMistakes)
        .toList();
  }

  /** A quiz is played as one puzzle. */
  private List<String> playedIds() {
    return work.assignment().isQuiz() ? List.of(Quiz.ID) : work.assignment().puzzleIds();
  }

  private static Stream<CountedAttempt.Finish> finishes(
      List<CountedAttempt> attempts, String puzzle) {
    return attempts.stream()
        .filter(attempt -> attempt.puzzle().equals(puzzle))
        .flatMap(attempt -> attempt.finish().stream());
  }

  private static int best(Stream<CountedAttempt.Finish> finishes) {
    return finishes.mapToInt(CountedAttempt.Finish::marks).max().orElse(0);
  }

  private static StudentMarks ofPuzzles(Work work, Map<Long, List<SavedAttempt>> bySeed) {
    List<Integer> each = new ArrayList<>();
    List<CountedAttempt> attempts = new ArrayList<>();
    for (String id : work.assignment().puzzleIds()) {
      for (int number = 1; work.allows(number); number++) {
        long seed = work.seed(id, number);
        List<SavedAttempt> copies = bySeed.get(seed);
        if (copies == null) {
          break;
        }
        attempts.add(
            new CountedAttempt(
                id,
                number,
                seed,
                copies.get(0).begun(),
                copies.stream()
                    .flatMap(copy -> finish(copy, work.due()).stream())
                    .min(Comparator.comparing(CountedAttempt.Finish::at))));
      }
      each.add(best(finishes(attempts, id).filter(finish -> !finish.late())));
    }
    return new StudentMarks(work, each, attempts, Optional.empty());
  }

  /** Only the first finish counts, since the debrief shows the answers. */
  private static Optional<CountedAttempt.Finish> finish(SavedAttempt attempt, Instant due) {
    return attempt.finishes().stream()
        .findFirst()
        .map(
            end -> {
              int hints =
                  (int)
                      attempt.entries().stream()
                          .limit(end.entries())
                          .filter(entry -> Command.of(entry.move().text()) == Command.Word.HINT)
                          .count();
              int marks = Math.max(0, Math.min(end.stars(), Grade.MOST_STARS - hints));
              return new CountedAttempt.Finish(
                  marks, Grade.MOST_STARS, hints, end.at(), end.at().isAfter(due));
            });
  }

  /** The paper is marked as it stood when its time ran out, whether or not it was handed in. */
  private static StudentMarks ofQuiz(Work work, List<SavedAttempt> copies) {
    if (copies.isEmpty()) {
      return new StudentMarks(
          work,
          Collections.nCopies(work.assignment().puzzles().size(), 0),
          List.of(),
          Optional.empty());
    }
    Instant begun = copies.get(0).begun();
    Instant timeUp = work.quizEnds(begun);
    // There is a later copy only if an upgrade has judged a move differently. It has all the moves.
    SavedAttempt sitting = copies.get(copies.size() - 1);
    long seed = sitting.seed();
    Instant ends =
        sitting.entries().stream()
            .filter(
                entry -> entry.move().ends() && !Quiz.CLOCK.matcher(entry.move().text()).matches())
            .map(SavedAttempt.Entry::at)
            .filter(timeUp::isAfter)
            .findFirst()
            .orElse(timeUp);
    List<Integer> each =
        new ArrayList<>(Collections.nCopies(work.assignment().puzzles().size(), 0));
    Quiz.movesBy(sitting, ends).stream()
        .filter(move -> move.question() > 0 && move.question() <= each.size())
        .forEach(move -> each.set(move.question() - 1, (int) (move.marks().hundredths() / 100)));
    CountedAttempt.Finish finish =
        new CountedAttempt.Finish(
            each.stream().mapToInt(Integer::intValue).sum(),
            work.assignment().outOf(),
            0,
            ends,
            false);
    return new StudentMarks(
        work,
        each,
        List.of(new CountedAttempt(Quiz.ID, 1, seed, begun, Optional.of(finish))),
        Optional.of(sitting));
  }
}
