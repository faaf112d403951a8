package pagewalk.classroom;

import java.util.Comparator;
import pagewalk.save.FirstAttempt;
import pagewalk.text.Text;

/** How a class did at its first attempts at one puzzle. All but the last figure count students. */
public record Difficulty(String puzzle, String title, int tried, int struggled, int wrongAnswers) {
  /** Added to those who tried, so that a puzzle that one student tried and failed does not lead. */
  private static final double CAUTION = 2;

  static final Comparator<Difficulty> HARDEST_FIRST =
      Comparator.comparingDouble((Difficulty each) -> each.struggled / (each.tried + CAUTION))
          .thenComparingInt(Difficulty::wrongAnswers)
          .reversed()
          .thenComparing(Difficulty::puzzle);

  static Difficulty of(String puzzle, FirstAttempt first) {
    // The map shows a puzzle that has no title by its id.
    String title =
        first.title().isBlank() ? puzzle.substring(puzzle.indexOf('/') + 1) : first.title();
    return new Difficulty(
        puzzle, Text.clean(title), 1, first.struggled() ? 1 : 0, first.wrongAnswers());
  }

  Difficulty plus(Difficulty other) {
    return new Difficulty(
        puzzle,
        title,
        tried + other.tried,
        struggled + other.struggled,
        wrongAnswers + other.wrongAnswers);
  }
}
