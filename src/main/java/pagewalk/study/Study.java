package pagewalk.study;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pagewalk.generate.Generators;
import pagewalk.save.History;
import pagewalk.text.Text;

/** A player's mastery at one moment, and the drill that should come next. */
public final class Study {
  private static final int HABIT = 2;

  /** What to practise, and why. {@code mistake} is the one to expose, if any. */
  public record Advice(String topic, int level, String mistake, String why) {}

  private final History history;
  private final Instant now;
  private final Optional<Instant> exam;
  private final Map<String, Mastery> topics = new LinkedHashMap<>();

  public Study(History history, Instant now) {
    this.history = history;
    this.now = now;
    exam =
        Settings.read(history.settings())
            .examDate()
            .map(day -> day.atTime(9, 0).atZone(ZoneId.systemDefault()).toInstant())
            .filter(now::isBefore);
    Generators.topics().forEach(topic -> topics.put(topic, Mastery.unseen(topic)));
    history
        .results()
        .forEach(
            result ->
                topics.computeIfPresent(result.topic(), (topic, before) -> before.after(result)));
  }

  /**
   * Those that are due, weakest and most overdue first; then those not yet tried; then the rest,
   * soonest first.
   */
  public List<Mastery> topics() {
    Comparator<Mastery> group =
        Comparator.comparingInt(topic -> topic.attempts() == 0 ? 1 : isDue(topic) ? 0 : 2);
    return topics.values().stream().sorted(group.thenComparingDouble(this::ease)).toList();
  }

  /** A week overdue weighs as much as the whole range of mastery. */
  private double ease(Mastery topic) {
    return topic.attempts() == 0
        ? 0
        : topic.level() - Math.min(1, Duration.between(due(topic), now).toHours() / (7.0 * 24));
  }

  public Instant due(Mastery topic) {
    return topic.due(exam);
  }

  public boolean isDue(Mastery topic) {
    return topic.attempts() > 0 && !due(topic).isAfter(now);
  }

  /** "due now", "in 3 days". */
  public String when(Mastery topic) {
    long hours = Duration.between(now, due(topic)).toHours();
    return topic.attempts() == 0
        ? "not tried"
        : isDue(topic)
            ? "due now"
            : hours < 20
                ? "in " + Text.count(hours + 1, "hour")
                : "in " + Text.count((hours + 12) / 24, "day");
  }

  /** The named mistakes that have been made twice and not cleared, commonest first. */
  public Map<String, Integer> habits() {
    Map<String, Integer> habits = new LinkedHashMap<>();
    history.mistakes().entrySet().stream()
        .filter(entry -> entry.getValue() >= HABIT)
        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
        .forEach(entry -> habits.put(entry.getKey(), entry.getValue()));
    return habits;
  }

  /**
   * The best of these topics to practise. One that was just done waits a turn, if another is due.
   */
  public Advice next(List<String> among) {
    String previous =
        history.results().isEmpty()
            ? ""
            : history.results().get(history.results().size() - 1).topic();
    List<Mastery> order = topics().stream().filter(topic -> among.contains(topic.topic())).toList();
    for (String mistake : habits().keySet()) {
      for (Mastery topic : order) {
        if (Generators.of(topic.topic()).orElseThrow().targets().contains(mistake)) {
          return new Advice(
              topic.topic(),
              topic.questionLevel(),
              mistake,
              "You have made the mistake " + mistake + " " + habits().get(mistake) + " times.");
        }
      }
    }
    Mastery chosen =
        order.get(
            order.size() > 1
                    && order.get(0).topic().equals(previous)
                    && (isDue(order.get(1)) || !isDue(order.get(0)))
                ? 1
                : 0);
    return new Advice(
        chosen.topic(),
        chosen.questionLevel(),
        "",
        chosen.attempts() == 0
            ? "You have not tried this topic yet."
            : "Your mastery of this topic is "
                + chosen.percent()
                + "%, and "
                + (isDue(chosen) ? "it is due." : "nothing is due sooner."));
  }
}
