package pagewalk.ui.lines;

import com.google.gson.annotations.JsonAdapter;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pagewalk.game.Coach;
import pagewalk.game.DrillSitting;
import pagewalk.game.study.Mastery;
import pagewalk.game.study.Settings;
import pagewalk.game.study.Study;
import pagewalk.input.json.Json;
import pagewalk.puzzle.course.Conventions;
import pagewalk.puzzle.mistake.Mistake;
import pagewalk.text.InputException;
import pagewalk.text.Text;

/** Progress and settings, written out. */
public final class StudyText {
  private StudyText() {}

  /**
   * What has been achieved, what to do next, and mastery by topic. With {@code inWords}, there are
   * no bars or columns.
   */
  public static void progress(Coach coach, LineIo io, boolean inWords) {
    Study study = coach.study();
    io.say(coach.achievements());
    Study.Advice next = study.next(coach.topics(List.of()));
    io.say("Next, drill " + Coach.title(next.topic()) + ". " + next.why());
    int width =
        study.tried().stream()
            .mapToInt(topic -> Coach.title(topic.topic()).length())
            .max()
            .orElse(1);
    for (Mastery topic : study.tried()) {
      int filled = topic.percent() / 10;
      String title = Coach.title(topic.topic());
      io.say(
          inWords
              ? title + ": " + topic.percent() + " percent, " + study.when(topic) + "."
              : String.format(
                  Locale.ROOT,
                  "%-" + width + "s %s %3d%%  %s",
                  title,
                  "█".repeat(filled) + "░".repeat(10 - filled),
                  topic.percent(),
                  study.when(topic)));
    }
    study
        .habits()
        .keySet()
        .forEach(mistake -> io.say("To put right: " + Mistake.describe(mistake)));
  }

  /** What a sitting of drills came to. */
  static void sitting(DrillSitting sitting, LineIo io) {
    io.say("\nThat ends the sitting: " + sitting.headline() + ".");
    for (DrillSitting.Change change : sitting.topics()) {
      String moved =
          change.after() > change.before()
              ? " rose from "
              : change.after() < change.before() ? " fell from " : " went from ";
      io.say(
          Coach.title(change.topic()) + moved + change.before() + "% to " + change.after() + "%.");
    }
    sitting.cleared().forEach(mistake -> io.say("Put right: " + mistake));
  }

  public static void progressJson(Coach coach, LineIo io) {
    Study study = coach.study();
    record Topic(
        String id,
        int mastery,
        int attempts,
        @JsonAdapter(value = Json.KeepNulls.class, nullSafe = false) @Nullable String due) {}
    record Next(String topic, int level, String why) {}
    record Progress(List<Topic> topics, Map<String, Integer> mistakes, Next next) {}
    List<Topic> topics =
        study.topics().stream()
            .map(
                topic ->
                    new Topic(
                        topic.topic(),
                        topic.percent(),
                        topic.attempts(),
                        topic.attempts() == 0 ? null : study.due(topic).toString()))
            .toList();
    Study.Advice advice = study.next(coach.topics(List.of()));
    io.say(
        Json.object(
            new Progress(
                topics, study.habits(), new Next(advice.topic(), advice.level(), advice.why()))));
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
    io.say(
        "zone="
            + settings.zone().map(ZoneId::getId).orElse("local")
            + "  Reviews fall due by the day in this time zone.");
    io.say(
        "mouse="
            + (settings.mouse() ? "on" : "off")
            + "  With off, the mouse selects text in place of playing moves.");
  }
}
