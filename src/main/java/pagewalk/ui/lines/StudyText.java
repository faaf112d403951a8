package pagewalk.ui.lines;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import pagewalk.game.Coach;
import pagewalk.generate.Conventions;
import pagewalk.study.Mastery;
import pagewalk.study.Settings;
import pagewalk.study.Study;
import pagewalk.text.InputException;
import pagewalk.text.Text;

/** Progress and settings, written out. */
public final class StudyText {
  private StudyText() {}

  /** Mastery by topic, and what to do next. */
  public static void progress(Coach coach, LineIo io) {
    Study study = coach.study();
    List<Mastery> tried = study.topics().stream().filter(topic -> topic.attempts() > 0).toList();
    for (Mastery topic : tried) {
      int filled = topic.percent() / 10;
      io.say(
          String.format(
              Locale.ROOT,
              "%-20s %s %3d%%  %s",
              topic.topic(),
              "█".repeat(filled) + "░".repeat(10 - filled),
              topic.percent(),
              study.when(topic)));
    }
    io.say(tried.size() + " of " + study.topics().size() + " topics tried.");
    study
        .habits()
        .forEach((mistake, count) -> io.say("Mistake " + mistake + ": " + count + " times."));
    Study.Advice next = study.next(coach.topics(List.of()));
    io.say("Next, drill " + next.topic() + ". " + next.why());
  }

  public static void progressJson(Coach coach, LineIo io) {
    Study study = coach.study();
    JsonArray topics = new JsonArray();
    for (Mastery topic : study.topics()) {
      JsonObject json = new JsonObject();
      json.addProperty("id", topic.topic());
      json.addProperty("mastery", topic.percent());
      json.addProperty("attempts", topic.attempts());
      json.addProperty("due", topic.attempts() == 0 ? null : study.due(topic).toString());
      topics.add(json);
    }
    JsonObject mistakes = new JsonObject();
    study.habits().forEach(mistakes::addProperty);
    Study.Advice advice = study.next(coach.topics(List.of()));
    JsonObject next = new JsonObject();
    next.addProperty("topic", advice.topic());
    next.addProperty("level", advice.level());
    next.addProperty("why", advice.why());
    JsonObject root = new JsonObject();
    root.add("topics", topics);
    root.add("mistakes", mistakes);
    root.add("next", next);
    io.say(root);
  }

  /** Applies changes such as "clockLoad=0", all or none, and lists the settings. */
  public static void settings(Coach coach, List<String> changes, LineIo io) {
    Settings settings = coach.settings();
    for (String change : changes) {
      String[] pair = change.split("=", 2);
      if (pair.length < 2) {
        throw new InputException(Text.quote(change) + " has no value. Write it as in clockLoad=0.");
      }
      settings = settings.with(pair[0], pair[1]);
    }
    if (!changes.isEmpty()) {
      coach.save(settings);
    }
    for (Conventions.Point point : Conventions.POINTS) {
      String value = settings.conventions().get(point.field());
      io.say(
          point.field()
              + "="
              + value
              + "  "
              + point.label()
              + " "
              + point.meanings().get(point.values().indexOf(value))
              + ". It takes "
              + Text.list(point.values(), "or")
              + ".");
    }
    io.say(
        "examDate="
            + settings.examDate().map(LocalDate::toString).orElse("none")
            + "  Reviews are pulled forward to come before it.");
  }
}
