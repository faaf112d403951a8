package pagewalk.game;

import java.util.ArrayList;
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
 * The result of a round of drills.
 *
 * @param perfect how many questions earned every star
 * @param topics the topics practised, the most improved first
 * @param cleared a sentence for each mistake that the player overcame in the round
 */
public record DrillRound(int questions, int perfect, List<Change> topics, List<String> cleared) {
  public static final int QUESTIONS = 5;

  /** A topic's mastery before and after, in per cent. An untried topic starts at 0. */
  public record Change(String topic, int before, int after) {}

  static DrillRound between(Study before, Study after, List<Session> played) {
    Map<String, Integer> earlier =
        before.topics().stream().collect(Collectors.toMap(Mastery::topic, Mastery::percent));
    List<Change> topics = new ArrayList<>();
    for (Mastery now : after.tried()) {
      if (played.stream().anyMatch(session -> session.puzzle().topics().contains(now.topic()))) {
        topics.add(new Change(now.topic(), earlier.getOrDefault(now.topic(), 0), now.percent()));
      }
    }
    topics.sort(Comparator.comparingInt(change -> change.before() - change.after()));
    long perfect =
        played.stream().filter(each -> each.attempt().grade().stars() == Grade.MOST_STARS).count();
    List<String> cleared = new ArrayList<>(before.habits().keySet());
    cleared.removeAll(after.habits().keySet());
    cleared.replaceAll(Mistake::describe);
    return new DrillRound(played.size(), (int) perfect, topics, cleared);
  }

  public String headline() {
    String done = Text.count(questions, "question") + " done";
    return perfect == 0 ? done : "%s, %s for three stars".formatted(done, perfect);
  }
}
