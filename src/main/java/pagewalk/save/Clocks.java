package pagewalk.save;

import java.time.Clock;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneId;

/**
 * The game's two sources of time, which a test can replace.
 *
 * @param calendar gives the dates of saves and reviews
 * @param stopwatch times exams. The system stopwatch ignores date changes and time suspended
 */
public record Clocks(Clock calendar, InstantSource stopwatch) {
  public static final Clocks SYSTEM =
      new Clocks(
          Clock.system(ZoneId.systemDefault()), () -> Instant.EPOCH.plusNanos(System.nanoTime()));

  /** One clock for both. */
  public static Clocks of(Clock clock) {
    return new Clocks(clock, clock);
  }
}
