package pagewalk.save;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the journal adds up to: each attempt, and the best stars for each puzzle. */
public final class Progress {
  private final Map<String, SavedAttempt> attempts = new HashMap<>();
  private final Map<String, List<SavedAttempt>> byPuzzle = new LinkedHashMap<>();
  private final Map<String, Integer> stars = new HashMap<>();
  private final History history = new History();
  private @Nullable SavedAttempt latest;

  Progress() {}

  void apply(JsonObject record) {
    String type = record.get("type").getAsString();
    if (type.equals("start")) {
      SavedAttempt attempt = new SavedAttempt(record);
      if (record.get("restart").getAsBoolean()) {
        of(attempt.key()).forEach(SavedAttempt::close);
      }
      attempts.put(attempt.id(), attempt);
      touch(attempt, record);
    } else if (type.equals("settings") && record.get("settings") instanceof JsonObject chosen) {
      history.set(chosen);
    } else if (type.equals("move")) {
      attempt(record.get("attempt").getAsString())
          .ifPresent(
              attempt -> {
                attempt.add(record.get("n").getAsInt(), record.get("move").getAsString());
                touch(attempt, record);
              });
    }
  }

  private void touch(SavedAttempt attempt, JsonObject record) {
    List<SavedAttempt> others = byPuzzle.computeIfAbsent(attempt.key(), key -> new ArrayList<>());
    others.remove(attempt);
    others.add(0, attempt);
    latest = attempt;
    history.add(attempt, record);
    if (record.has("stars")) {
      stars.merge(attempt.key(), Records.stars(record), Math::max);
      attempt.close();
    }
  }

  Optional<SavedAttempt> attempt(String id) {
    return Optional.ofNullable(attempts.get(id));
  }

  private List<SavedAttempt> of(String key) {
    return byPuzzle.getOrDefault(key, List.of());
  }

  /** The best stars ever earned at a puzzle. */
  public int stars(String key) {
    return stars.getOrDefault(key, 0);
  }

  /** Whether a puzzle was ever played to its end, even for no stars. */
  public boolean isFinished(String key) {
    return stars.containsKey(key);
  }

  /** The attempt to resume: of a puzzle's open ones, the last played. */
  public Optional<SavedAttempt> open(String key) {
    return of(key).stream().filter(SavedAttempt::isOpen).findFirst();
  }

  /** The attempt last played, at any puzzle. */
  public Optional<SavedAttempt> latest() {
    return Optional.ofNullable(latest);
  }

  /** The last attempt at each puzzle ever played. */
  public List<SavedAttempt> latestOfEach() {
    return byPuzzle.values().stream().map(played -> played.get(0)).toList();
  }

  public History history() {
    return history;
  }
}
