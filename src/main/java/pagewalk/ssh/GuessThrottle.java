package pagewalk.ssh;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Delays sign-in guesses after repeated failures, but never refuses one. An address may fail far
 * more often than one name from that address, since a whole campus may share it. Not thread-safe.
 */
final class GuessThrottle {
  private static final long MEMORY_MILLIS = Duration.ofMinutes(10).toMillis();
  private static final long FIRST_GAP_MILLIS = 250;
  private static final Allowance NAME = new Allowance(3, 8000);
  private static final Allowance ADDRESS = new Allowance(50, 1000);

  private record Allowance(int free, long longestGap) {}

  private record Failures(int count, long last) {}

  private final Map<String, Failures> failures = new HashMap<>();

  /** How many milliseconds from now the next guess must wait. */
  long delay(String address, String name, long now) {
    return Math.max(delay(address, ADDRESS, now), delay(address + " " + name, NAME, now));
  }

  private long delay(String key, Allowance allowance, long now) {
    Failures past = failures.get(key);
    if (past == null || past.count() < allowance.free()) {
      return 0;
    }
    long gap = FIRST_GAP_MILLIS << Math.min(10, past.count() - allowance.free());
    return Math.max(0, past.last() + Math.min(gap, allowance.longestGap()) - now);
  }

  void failed(String address, String name, long now) {
    failures.values().removeIf(past -> now - past.last() > MEMORY_MILLIS);
    for (String key : List.of(address, address + " " + name)) {
      failures.merge(key, new Failures(1, now), (past, one) -> new Failures(past.count() + 1, now));
    }
  }

  void succeeded(String address, String name) {
    failures.remove(address + " " + name);
  }
}
