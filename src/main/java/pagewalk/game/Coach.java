package pagewalk.game;

import java.time.Clock;
import java.util.List;
import java.util.stream.Stream;
import pagewalk.game.study.Mastery;
import pagewalk.game.study.Settings;
import pagewalk.game.study.Study;
import pagewalk.pack.Pack;
import pagewalk.pack.generate.Generators;
import pagewalk.puzzle.Puzzle;
import pagewalk.puzzle.course.Conventions;
import pagewalk.puzzle.course.Course;
import pagewalk.text.Text;

/** One player's settings, and how well they know each topic. */
public record Coach(Game game) {

  public Study study() {
    game.journal().refresh();
    Clock clock = game.journal().clocks().calendar();
    return new Study(game.progress().history(), clock.instant(), clock.getZone());
  }

  /** What the player has to show so far, in a sentence. */
  public String achievements() {
    Study study = study();
    long strong = study.tried().stream().filter(Mastery::isStrong).count();
    Stream<Puzzle> puzzles = game.course().stream().flatMap(pack -> pack.puzzles().stream());
    long finished = puzzles.filter(game::isFinished).count();
    if (finished == 0 && study.tried().isEmpty()) {
      return "Finish a drill or a puzzle of a pack, and what you know will show here.";
    }
    String stars = Text.count(game.course().stream().mapToInt(game::stars).sum(), "star");
    String played =
        finished == 0 ? "" : Text.count(finished, "puzzle") + " finished for " + stars + ", ";
    String tried = study.tried().size() + " of " + study.topics().size() + " topics tried";
    return played + tried + (strong == 0 ? "" : ", " + strong + " strong") + ".";
  }

  public Settings settings() {
    return Settings.read(game.progress().history().settings());
  }

  public void save(Settings settings) {
    game.journal().saveSettings(settings.toJson());
  }

  /** The topics that these names mean, each a topic or a pack. With no names, all. */
  public List<String> topics(List<String> names) {
    return TopicNames.resolve(names, game.packs());
  }

  /** A pack's topics that have questions. */
  public static List<String> topicsOf(Pack pack) {
    return pack.puzzles().stream()
        .flatMap(puzzle -> puzzle.topics().stream())
        .distinct()
        .filter(Generators.topics()::contains)
        .toList();
  }

  /** What to give {@link #topics} for a pack. An id that is also a topic would mean the topic. */
  public static String examName(Pack pack) {
    return Generators.of(Text.fold(pack.id())).isPresent()
        ? String.join(",", topicsOf(pack))
        : pack.id();
  }

  /** A policy as the player's course runs it, unless it is given with options of its own. */
  public String withConventions(String policy) {
    return settings().conventions().policy(Text.fold(policy));
  }

  /** The topics that these names mean. With no names, those of the conventions' course, or all. */
  List<String> topics(List<String> names, Conventions conventions) {
    return topics(names.isEmpty() ? conventions.course().map(Course::topics).orElse(names) : names);
  }
}
