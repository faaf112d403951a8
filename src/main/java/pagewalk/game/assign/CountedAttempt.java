package pagewalk.game.assign;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import pagewalk.puzzle.Marks;
import pagewalk.puzzle.Move;
import pagewalk.save.SavedAttempt;

/**
 * An attempt that was set for marks.
 *
 * @param puzzle its id in the pack, or {@link Quiz#ID}
 * @param number among those at its puzzle, from 1
 */
public record CountedAttempt(String puzzle, int number, SavedAttempt saved) {
  /** Of homework, the marks that had been earned by this time. */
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

  /** When the student first finished it, or handed it in. Running out of time is not that. */
  public Optional<Instant> finished() {
    return saved.entries().isEmpty()
        ? saved.finishes().stream().findFirst().map(SavedAttempt.Finish::at)
        : saved.entries().stream()
            .filter(entry -> entry.move().ends() && Quiz.clock(entry.move().text()) < 0)
            .findFirst()
            .map(SavedAttempt.Entry::at);
  }

  /** The moves that the journal has before the first that was made after this time. */
  public List<Move> movesBy(Instant time) {
    return saved.entries().stream()
        .takeWhile(entry -> !entry.at().isAfter(time))
        .map(SavedAttempt.Entry::move)
        .toList();
  }
}
