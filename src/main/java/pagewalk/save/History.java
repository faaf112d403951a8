package pagewalk.save;

import com.google.gson.JsonObject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import pagewalk.puzzle.Grade;

/** What the journal says of a player's learning: results by topic, named mistakes, and settings. */
public final class History {
  private static final List<Double> SCORE_BY_STARS = List.of(0.0, 0.25, 0.6, 1.0);

  /** A finished puzzle or exam question. The score runs from 0 to 1. */
  public record Result(String topic, Instant at, double score) {}

  private final List<Result> results = new ArrayList<>();
  private final Map<String, Integer> mistakes = new TreeMap<>();
  private JsonObject settings = new JsonObject();

  History() {}

  /** Takes in a move, or a start, of this attempt. */
  void add(SavedAttempt attempt, JsonObject record) {
    Records.namedMistakes(record).forEach(name -> mistakes.merge(name, 1, Integer::sum));
    if (!record.has("stars")) {
      return;
    }
    Instant at = Records.time(record);
    attempt
        .topics()
        .forEach(
            topic -> results.add(new Result(topic, at, SCORE_BY_STARS.get(Records.stars(record)))));
    Records.marksByTopic(record)
        .forEach((topic, score) -> results.add(new Result(topic, at, score)));
    // A question built to expose a mistake, answered without one, clears it.
    if (Records.stars(record) == Grade.MOST_STARS) {
      mistakes.remove(attempt.exposes());
    }
  }

  void set(JsonObject chosen) {
    settings = chosen;
  }

  /** Oldest first. */
  public List<Result> results() {
    return Collections.unmodifiableList(results);
  }

  /** How often each named mistake has been made since it was last cleared. */
  public Map<String, Integer> mistakes() {
    return Collections.unmodifiableMap(mistakes);
  }

  /** As they were last saved. */
  public JsonObject settings() {
    return settings.deepCopy();
  }
}
