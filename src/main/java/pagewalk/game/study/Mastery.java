package pagewalk.game.study;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import pagewalk.save.History;

/**
 * How well one topic is known.
 *
 * @param level the chance of a right answer, from 0 to 1, estimated from recent answers
 * @param box how many reviews in a row have gone well, which sets the wait before the next
 * @param weight how many answers the level is based on
 */
public record Mastery(
    String topic, int attempts, double level, int box, Instant last, double weight) {
  private static final List<Integer> WAIT_DAYS = List.of(0, 1, 3, 7, 14, 30);
  private static final double GOOD = 0.8;
  private static final double FAIR = 0.6;

  /** A new topic starts from one right answer and one wrong, so that a few answers prove little. */
  private static final double FIRST_WEIGHT = 2;

  /** The most answers that the earlier history, or one long puzzle, can count as. */
  private static final double MOST_WEIGHT = 8;

  static Mastery unseen(String topic) {
    return new Mastery(topic, 0, 0, 0, Instant.EPOCH, FIRST_WEIGHT);
  }

  /** Cramming raises the level, but only a review that was due lengthens the wait. */
  Mastery after(History.Result result, ZoneId zone, Optional<LocalDate> exam) {
    if (result.answers() == 0) {
      return this;
    }
    double share = result.right() / result.answers();
    double added = Math.min(MOST_WEIGHT, result.answers());
    double before = attempts == 0 ? 0.5 : level;
    boolean wasDue = !LocalDate.ofInstant(result.at(), zone).isBefore(due(zone, exam));
    int next =
        share < FAIR
            ? 0
            : share >= GOOD && wasDue ? Math.min(WAIT_DAYS.size() - 1, box + 1) : Math.max(1, box);
    double mean = (before * weight + share * added) / (weight + added);
    double total = Math.min(MOST_WEIGHT, weight + added);
    return new Mastery(topic, attempts + 1, mean, next, result.at(), total);
  }

  /**
   * Returns the next review date. Before an exam, the wait is at most half the days that were left.
   */
  LocalDate due(ZoneId zone, Optional<LocalDate> exam) {
    LocalDate day = LocalDate.ofInstant(last, zone);
    long most =
        exam.filter(day::isBefore)
            .map(date -> Math.max(1, ChronoUnit.DAYS.between(day, date) / 2))
            .orElse(Long.MAX_VALUE);
    return day.plusDays(Math.min(most, WAIT_DAYS.get(box)));
  }

  public int percent() {
    return (int) Math.round(level * 100);
  }

  /** Whether the topic is known well enough to count as an achievement. */
  public boolean isStrong() {
    return percent() >= GOOD * 100;
  }

  /** Returns the question difficulty, from 1 to 3, that suits this mastery. */
  int questionLevel() {
    return level < FAIR ? 1 : isStrong() ? 3 : 2;
  }
}
