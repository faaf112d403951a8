package pagewalk.game.assign;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import pagewalk.puzzle.Marks;
import pagewalk.puzzle.Move;
import pagewalk.save.SavedAttempt;

/**
 * An attempt that counts for marks.
 *
 * @param puzzle the puzzle's id in the pack, or {@link Quiz#ID}
 * @param number the attempt's number at that puzzle, from 1
 */
public record CountedAttempt(String puzzle, int number, SavedAttempt saved) {
  /** The marks that a homework attempt had earned by this time. */
  public Marks marksBy(Instant time, Marks worth) {
    if (saved.entries().isEmpty()) {
      // A puzzle with nothing to decide is finished as soon as it is opened.
      return finished().filter(at -> !at.isAfter(time)).map(any -> worth).orElse(Marks.ZERO);
    }
    Marks best = Marks.ZERO;
    for (SavedAttempt.Entry entry : saved.entries()) {
      best = entry.at().isAfter(time) ? best : best.atLeast(entry.move().marks());
    }
    return best;
  }

  /**
   * When the student first finished or handed in the attempt. Running out of time does not count.
   */
  public Optional<Instant> finished() {
    return saved.entries().isEmpty()
        ? saved.finishes().stream().findFirst().map(SavedAttempt.Finish::at)
        : saved.entries().stream()
            .filter(entry -> entry.move().ends() && Quiz.clock(entry.move().text()) < 0)
            .findFirst()
            .map(SavedAttempt.Entry::at);
  }

  /** The journal's moves up to, but excluding, the first one made after this time. */
  public List<Move> movesBy(Instant time) {
    return saved.entries().stream()
        .takeWhile(entry -> !entry.at().isAfter(time))
        .map(SavedAttempt.Entry::move)
        .toList();
  }
}
