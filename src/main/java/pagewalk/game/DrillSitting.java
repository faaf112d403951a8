package pagewalk.game;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import pagewalk.game.study.Mastery;
import pagewalk.game.study.Study;
import pagewalk.puzzle.Grade;
import pagewalk.puzzle.mistake.Mistake;
import pagewalk.text.Text;

/**
 * What a sitting of drills came to.
 *
 * @param perfect how many of its questions earned every star
 * @param topics those that it was on, the greatest rise first
 * @param cleared a sentence for each mistake that it put right
 */
public record DrillSitting(int questions, int perfect, List<Change> topics, List<String> cleared) {
  public static final int QUESTIONS = 5;

  /** A topic's mastery in per cent, where one that had not been tried was at 0. */
  public record Change(String topic, int before, int after) {}

  static DrillSitting between(Study before, Study after, List<Session> played) {
    Map<String, Integer> earlier =
        before.topics().stream().collect(Collectors.toMap(Mastery::topic, Mastery::percent));
    List<Change> topics =
        after.tried().stream()
            .filter(
                topic ->
                    played.stream()
                        .anyMatch(session -> session.puzzle().topics().contains(topic.topic())))
            .map(
                topic ->
                    new Change(
                        topic.topic(), earlier.getOrDefault(topic.topic(), 0), topic.percent()))
            .sorted(Comparator.comparingInt(change -> change.before() - change.after()))
            .toList();
    return new DrillSitting(
        played.size(),
        (int)
            played.stream()
                .filter(session -> session.attempt().grade().stars() == Grade.MOST_STARS)
                .count(),
        topics,
        before.habits().keySet().stream()
            .filter(mistake -> !after.habits().containsKey(mistake))
            .map(Mistake::describe)
            .toList());
  }

  public String headline() {
    return Text.count(questions, "question")
        + " done"
        + (perfect == 0 ? "" : ", " + perfect + " for three stars");
  }
}
