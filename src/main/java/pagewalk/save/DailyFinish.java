package pagewalk.save;

import java.time.Instant;
import java.util.List;
import pagewalk.puzzle.Move;

/**
 * An attempt at a daily puzzle, as it stood when it reached its end.
 *
 * @param zone the player's time zone setting then, or empty if they had none
 */
public record DailyFinish(String key, Instant at, String zone, int stars, List<Move> moves) {}
