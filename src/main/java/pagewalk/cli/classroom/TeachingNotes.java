package pagewalk.cli.classroom;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import pagewalk.classroom.Difficulty;
import pagewalk.classroom.Gradebook;
import pagewalk.classroom.Report;
import pagewalk.game.assign.Assignment;
import pagewalk.game.assign.StudentMarks;
import pagewalk.input.json.Json;
import pagewalk.pack.Library;
import pagewalk.puzzle.Marks;
import pagewalk.puzzle.Puzzle;
import pagewalk.puzzle.mistake.Mistake;
import pagewalk.text.Text;
import pagewalk.ui.lines.LineIo;
import pagewalk.ui.lines.Tables;

/** The end of the class report: what the class finds hard, and what it gets wrong. */
final class TeachingNotes {
  private static final int SHOWN = 10;

  private TeachingNotes() {}

  static void hardest(Report report, List<Path> packFolders, LineIo io) {
    record Row(String hardestPuzzles, String title, int tried, int struggled, int wrongAnswers) {}
    List<JsonObject> rows =
        report.hardest().stream()
            .limit(SHOWN)
            .map(
                each ->
                    Json.object(
                        new Row(
                            each.puzzle(),
                            each.title(),
                            each.tried(),
                            each.struggled(),
                            each.wrongAnswers())))
            .toList();
    if (!rows.isEmpty()) {
      io.say("");
      Tables.aligned(rows).forEach(io::say);
      io.say("These are first attempts.");
      howToSolve(
          report.hardest().stream().limit(SHOWN).map(Difficulty::puzzle).toList(), packFolders, io);
    }
  }

  /** Gives a command for the hardest of these puzzles that can be found, and one for the others. */
  private static void howToSolve(List<String> keys, List<Path> packFolders, LineIo io) {
    Set<String> served =
        new Library(packFolders)
            .packs().stream()
                .flatMap(pack -> pack.puzzles().stream())
                .map(Puzzle::key)
                .collect(Collectors.toSet());
    List<String> found = keys.stream().filter(served::contains).toList();
    if (!found.isEmpty()) {
      boolean builtIn =
          found.stream().allMatch(key -> Library.isBuiltIn(key.substring(0, key.indexOf('/'))));
      io.say(
          "To show one worked: pagewalk solve "
              + Text.shellWord(found.get(0))
              + " --step"
              + (builtIn
                  ? ""
                  : packFolders.stream()
                      .map(folder -> " --packs " + Text.shellWord(folder.toString()))
                      .collect(Collectors.joining())));
    }
    keys.stream()
        .filter(key -> !served.contains(key) && !key.startsWith("drill/"))
        .findFirst()
        .ifPresent(
            key ->
                io.say(
                    "To show "
                        + key
                        + " worked, name its pack's file: pagewalk solve "
                        + Text.shellWord("FILE.json#" + key.substring(key.indexOf('/') + 1))
                        + " --step"));
  }

  /**
   * A quiz's questions, with the most marks lost first, and its mistakes, once anyone has sat it.
   */
  static void ofQuiz(Gradebook book, List<Path> packFolders, LineIo io) {
    record Row(String hardestQuestions, String title, Marks marksLost, Marks outOf) {}
    Assignment quiz = book.assignment();
    List<StudentMarks> sat =
        book.rows().values().stream()
            .map(Gradebook.Row::marks)
            .filter(marks -> marks.finished(Instant.now()).isPresent())
            .toList();
    if (!quiz.isQuiz() || sat.isEmpty()) {
      return;
    }
    List<Map<String, Marks>> earned = sat.stream().map(StudentMarks::each).toList();
    List<Row> rows =
        quiz.pack().puzzles().stream()
            .map(
                question -> {
                  Marks outOf =
                      quiz.worth().getOrDefault(question.id(), Marks.ZERO).times(sat.size());
                  Marks lost =
                      outOf.minus(Marks.sum(earned.stream().map(each -> each.get(question.id()))));
                  return new Row(question.key(), question.title(), lost, outOf);
                })
            .sorted(Comparator.comparing(Row::marksLost).reversed())
            .toList();
    io.say("");
    Tables.aligned(rows.stream().map(row -> Json.object(row)).toList()).forEach(io::say);
    howToSolve(List.of(rows.get(0).hardestQuestions()), packFolders, io);
    mistakes(book.mistakes(), book.rows().size(), io);
  }

  /** Points to where each quiz's questions are ranked. */
  static void quizzes(List<Assignment> quizzes, LineIo io) {
    if (!quizzes.isEmpty()) {
      io.say("");
    }
    quizzes.forEach(
        quiz ->
            io.say(
                "Quizzes are left out. For one's hardest questions and mistakes, add: --assignment "
                    + Text.shellWord(quiz.id())));
  }

  static void mistakes(List<Report.Mistake> all, int students, LineIo io) {
    record Row(String commonestMistakes, int students, int times) {}
    List<Report.Mistake> commonest = all.stream().limit(SHOWN).toList();
    io.say("");
    if (commonest.isEmpty()) {
      io.say("No named mistakes yet.");
      return;
    }
    Tables.aligned(
            commonest.stream()
                .map(each -> Json.object(new Row(each.name(), each.students(), each.times())))
                .toList())
        .forEach(io::say);
    io.say("\nThese misconceptions, as the game puts them to the students:");
    for (Report.Mistake each : commonest) {
      io.say(each.name() + ": " + Mistake.describe(each.name()));
      io.say(
          "  "
              + each.students()
              + " of "
              + Text.count(students, "student")
              + "."
              + Mistake.of(each.name())
                  .map(known -> " The topic is " + known.topic() + ".")
                  .orElse(""));
    }
  }
}
