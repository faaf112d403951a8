package pagewalk.ui.lines;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import pagewalk.game.Coach;
import pagewalk.game.Dailies;
import pagewalk.game.DrillSitting;
import pagewalk.game.Game;
import pagewalk.game.daily.Daily;
import pagewalk.pack.CalculationHomework;
import pagewalk.pack.TableHomework;
import pagewalk.pack.exam.Exam;
import pagewalk.text.InputException;
import pagewalk.text.Text;

/** The plain menu's commands for testing oneself. */
public final class StudyMenu {
  static final String OFFER =
      "To test yourself: 'daily'; 'drill' or 'exam', with topics if you like; 'progress'; 'homework"
          + " FRAMES POLICY STRING'; 'calc pageSize=4K ...'; 'explain [ARCHITECTURE] ENTRY';"
          + " 'settings'.";

  private static final int QUESTIONS = 10;

  private StudyMenu() {}

  /**
   * A sitting of drills. A script, with {@code json}, gets one sitting after another until it
   * quits.
   */
  public static void drill(Game game, List<String> topics, LineIo io, boolean json) {
    Transcript transcript = json ? new JsonTranscript(io, game) : new PlainTranscript(io, game);
    LinePlay play = new LinePlay(game, game.coach().drill(topics), io, transcript);
    while (play.fromOpening()) {
      Optional<DrillSitting> sitting = game.coach().drillDone(play.session());
      if (sitting.isPresent() && !json) {
        StudyText.sitting(sitting.get(), io);
        io.say("Type 'more' for another sitting, or 'quit'.");
        if (io.read().filter(line -> Text.fold(line).matches("more|m|yes|y|again")).isEmpty()) {
          return;
        }
      }
      play = new LinePlay(game, game.coach().drill(), io, transcript);
    }
  }

  /** Carries a command out, and says whether it was one of these. */
  static boolean take(String line, Game game, LineIo io) {
    Coach coach = game.coach();
    List<String> words = List.of(line.strip().split("\\s+"));
    List<String> rest = words.subList(1, words.size());
    List<String> topics = rest.stream().flatMap(word -> Stream.of(word.split(",", -1))).toList();
    try {
      game.coursework().requireNoQuiz();
      switch (Text.fold(words.get(0))) {
        case "drill" -> drill(game, topics.isEmpty() ? topics : coach.topics(topics), io, false);
        case "exam" ->
            LinePlay.plain(
                game,
                coach.sit(
                    coach
                        .examInPlay()
                        .filter(any -> rest.isEmpty())
                        .orElseGet(
                            () ->
                                coach.exam(
                                    topics.isEmpty()
                                        ? coach.topicsOf(coach.settings().conventions())
                                        : coach.topics(topics),
                                    QUESTIONS,
                                    QUESTIONS * Exam.MINUTES_A_QUESTION)),
                    OptionalLong.empty()),
                io);
        case "daily" -> daily(game, String.join(" ", rest), io);
        case "progress" -> StudyText.progress(coach, io, false);
        case "settings" -> StudyText.settings(coach, rest, io);
        case "calc" ->
            io.say(CalculationHomework.text(String.join(" ", rest), coach.settings()::conventions));
        case "explain" -> explain(rest, io);
        case "homework" -> {
          if (rest.size() < 3) {
            throw new InputException(
                "Write it as in 'homework 3 lru 7 0 1 2', with 'free' for no policy.");
          }
          LinePlay.plain(
              game,
              coach.homework(
                  String.join(" ", rest.subList(2, rest.size())),
                  rest.get(0),
                  rest.get(1).replaceFirst("(?i)^free$", ""),
                  ""),
              io);
        }
        default -> {
          return false;
        }
      }
    } catch (InputException e) {
      io.warn(String.valueOf(e.getMessage()));
    }
    return true;
  }

  private static void daily(Game game, String date, LineIo io) {
    Dailies dailies = game.dailies();
    LinePlay.plain(
        game, dailies.open(date.isEmpty() ? dailies.record().today() : Daily.date(date)), io);
  }

  private static void explain(List<String> typed, LineIo io) {
    List<String> words = new ArrayList<>(typed);
    String architecture =
        words.stream().filter(TableHomework::isArchitecture).findFirst().orElse("");
    words.removeAll(List.of(architecture, "--architecture"));
    io.say(BoardText.of(TableHomework.explain(String.join(" ", words), architecture).board()));
  }
}
