package pagewalk.study;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import pagewalk.save.History;

/**
 * How well one topic is known.
 *
 * @param level from 0 to 1: each result moves it halfway to that result's score
 * @param box how many reviews in a row have gone well, which sets the wait before the next
 */
public record Mastery(String topic, int attempts, double level, int box, Instant last) {
  private static final List<Integer> WAIT_DAYS = List.of(0, 1, 3, 7, 14, 30);
  private static final double GOOD = 0.9;
  private static final double FAIR = 0.6;

  static Mastery unseen(String topic) {
    return new Mastery(topic, 0, 0, 0, Instant.EPOCH);
  }

  /** Cramming raises the level, but only a review that was due lengthens the wait. */
  Mastery after(History.Result result) {
    int next =
        result.score() < FAIR
            ? 0
            : result.score() < GOOD || result.at().isBefore(due(Optional.empty()))
                ? box
                : Math.min(WAIT_DAYS.size() - 1, box + 1);
    return new Mastery(topic, attempts + 1, (level + result.score()) / 2, next, result.at());
  }

  /** With an exam ahead, no wait is longer than half the time that was left. */
  Instant due(Optional<Instant> exam) {
    Duration wait = Duration.ofDays(WAIT_DAYS.get(box));
    return last.plus(
        exam.filter(last::isBefore)
            .map(day -> Collections.min(List.of(wait, Duration.between(last, day).dividedBy(2))))
            .orElse(wait));
  }

  public int percent() {
    return (int) Math.round(level * 100);
  }

  /** The level of question that suits it. */
  int questionLevel() {
    return level < 0.45 ? 1 : level < 0.8 ? 2 : 3;
  }
}
