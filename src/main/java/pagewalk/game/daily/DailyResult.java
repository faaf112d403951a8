package pagewalk.game.daily;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import pagewalk.puzzle.Grade;

/**
 * What a player made of a date's puzzle at their first finished attempt.
 *
 * @param streak the days in a row up to this one that were each finished on the day, or 0
 * @param early whether it was first finished before its date
 */
public record DailyResult(LocalDate date, int stars, int overPar, int streak, boolean early) {
  /** The line to paste. It gives neither a move nor par itself. */
  public String line() {
    List<String> parts =
        new ArrayList<>(
            List.of(
                "pagewalk " + date,
                Theme.of(date).title(),
                Grade.symbols(stars),
                overPar == 0 ? "par" : overPar + " over par"));
    if (early) {
      parts.add("played early");
    }
    if (streak > 0) {
      parts.add("streak " + streak);
    } else if (!early) {
      parts.add("played late");
    }
    return String.join(" · ", parts);
  }
}
