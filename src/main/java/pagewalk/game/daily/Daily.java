package pagewalk.game.daily;

import com.google.gson.JsonObject;
import java.time.LocalDate;
import java.util.Optional;
import pagewalk.game.study.Settings;
import pagewalk.input.json.Node;
import pagewalk.pack.PackReader;
import pagewalk.puzzle.Origin;
import pagewalk.puzzle.Puzzle;
import pagewalk.text.InputException;
import pagewalk.text.Text;

/** The puzzle of a date, which is the same for everyone. */
public final class Daily {
  private Daily() {}

  public static Puzzle of(LocalDate date) {
    return read(Theme.of(date).spec(date));
  }

  static Puzzle read(JsonObject spec) {
    return PackReader.puzzle(
        Node.parse("the daily puzzle", spec.toString()), Origin.DAILY_PACK, "Daily");
  }

  /** The date of a puzzle, if it is a daily one. */
  public static Optional<LocalDate> dateOf(Puzzle puzzle) {
    return puzzle.origin() == Origin.DAILY ? Settings.day(puzzle.id()) : Optional.empty();
  }

  /** Returns the key under which a date's attempts are saved. */
  public static String key(LocalDate date) {
    return Origin.DAILY_PACK + "/" + date;
  }

  /**
   * Reads a date as it was typed.
   *
   * @throws InputException if it is not one
   */
  public static LocalDate date(String typed) {
    String refusal =
        Text.quote(typed) + " is not a date. Write year, month and day, as in 2031-06-14.";
    return Settings.day(typed.strip()).orElseThrow(() -> new InputException(refusal));
  }
}
