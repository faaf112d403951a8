package pagewalk.save;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pagewalk.cli.CommandRun;
import pagewalk.cli.TestClassroom;
import pagewalk.game.Game;
import pagewalk.game.Session;
import pagewalk.pack.ExamPlan;
import pagewalk.pack.Library;
import pagewalk.pack.PackReader;
import pagewalk.puzzle.Attempt;
import pagewalk.puzzle.Move;
import pagewalk.puzzle.Puzzle;
import pagewalk.puzzle.Solution;
import pagewalk.puzzle.course.Conventions;
import pagewalk.support.Puzzles;
import pagewalk.support.ReleasedFolder;

/**
 * What this version saves is read by a later one, which has other random numbers and a stricter
 * rule for rounding. That version is this one's classes, with a constant changed in two of them.
 */
class LaterVersionTest {
  private static final String PACK =
      """
      {"format": 1, "id": "week-7", "title": "Week 7", "puzzles": [
       {"id": "time", "kind": "question", "sum": "access-time",
        "given": {"tlb": "20 ns", "memory": "100 ns", "hit": "93.7%"}},
       {"id": "drawn", "generator": "lru", "level": 2}]}
      """;
  private static final List<Puzzle> PUZZLES = PackReader.read("week.json", PACK).puzzles();
  private static final ExamPlan EXAM =
      ExamPlan.of(PUZZLES.stream().map(Puzzle::json).toList(), 0, Conventions.STANDARD);

  @TempDir static Path patches;
  private static URLClassLoader later;

  @TempDir Path folder;
  @TempDir Path copy;

  @BeforeAll
  static void loadTheLaterVersion() throws IOException {
    patch("pack/generate/SeededRandom", 0x9E3779B97F4A7C15L, 0x1234567089ABCDEFL);
    patch(
        "kinds/question/calc/Rounding",
        Double.doubleToLongBits(0.035),
        Double.doubleToLongBits(0.0001));
    List<URL> path = new ArrayList<>(List.of(patches.toUri().toURL()));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      path.add(Path.of(entry).toUri().toURL());
    }
    later = new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }

  @AfterAll
  static void unload() throws IOException {
    later.close();
  }

  /** Writes a copy of a class in which an eight-byte constant has another value. */
  private static void patch(String name, long from, long to) throws IOException {
    String file = "pagewalk/" + name + ".class";
    try (InputStream in = LaterVersionTest.class.getResourceAsStream("/" + file)) {
      String code = new String(in.readAllBytes(), ISO_8859_1);
      assertThat(code).as("the constant in %s", name).contains(bytes(from));
      Files.createDirectories(patches.resolve(file).getParent());
      Files.writeString(patches.resolve(file), code.replace(bytes(from), bytes(to)), ISO_8859_1);
    }
  }

  private static String bytes(long value) {
    return new String(ByteBuffer.allocate(Long.BYTES).putLong(value).array(), ISO_8859_1);
  }

  private static Object inTheLaterVersion(Class<? extends Callable<?>> task, Path saves)
      throws Exception {
    var constructor = later.loadClass(task.getName()).getDeclaredConstructor(Path.class);
    constructor.setAccessible(true);
    return ((Callable<?>) constructor.newInstance(saves)).call();
  }

  /** The answers to the calculation, with the last rounded from 126.3 ns. */
  private static List<String> roundedAnswers() {
    List<String> moves = new ArrayList<>(Solution.of(PUZZLES.get(0)).moves());
    moves.set(moves.size() - 1, "126 ns");
    return moves;
  }

  private static void playRightly(Session session, int moves) {
    for (int move = 0; move < moves; move++) {
      assertThat(session.play(session.position().hints().move()).moved()).isTrue();
    }
  }

  private static void answerThePaper(Session session, boolean handIn) {
    roundedAnswers().forEach(session::play);
    playRightly(session, 6);
    if (handIn) {
      List.of("paper", "hand in").forEach(session::play);
    }
    assertThat(session.attempt().isOver()).isEqualTo(handIn);
  }

  /**
   * An exam's count of mistakes is left out. It is part of the review, which is worked out afresh
   * beside the recorded marks.
   */
  private static String withoutMistakes(String result) {
    return result.replaceAll("\"mistakes\":\\d+,(?=\"marks\")", "");
  }

  private static String describe(Attempt attempt) {
    return String.join(
        "\n",
        attempt.puzzle().variant().json().toString(),
        attempt.history().stream().map(Move::toString).toList() + " " + attempt.mistakes(),
        attempt.position().markSheet().map(sheet -> sheet.earned().toString()).orElse(""),
        attempt.isOver()
            ? attempt.grade().stars()
                + attempt.grade().headline()
                + withoutMistakes(attempt.grade().figures().toString())
            : attempt.position().prompt() + " " + attempt.position().board());
  }

  /** A question that is drawn now, and the marks that the rounded answers earn now. */
  record FreshPlay(Path unused) implements Callable<List<String>> {
    @Override
    public List<String> call() {
      Attempt exam = Puzzles.replay(Puzzles.examOf(PUZZLES.get(0)).puzzle(), roundedAnswers());
      exam.play("hand in");
      return List.of(PUZZLES.get(1).draw(5).variant().json().toString(), exam.grade().headline());
    }
  }

  /** Resumes everything in a player's saves, finishes the open exam, and reports on it all. */
  record OwnSaves(Path saves) implements Callable<List<String>> {
    @Override
    public List<String> call() throws IOException {
      List<String> seen = new ArrayList<>();
      StudentJournal whole = StudentJournal.read(saves, any -> true);
      seen.add(whole.damagedLines() + " damaged lines");
      for (SavedAttempt saved : whole.attempts()) {
        seen.add(describe(Attempt.replay(saved.puzzle(), saved.moves())));
      }
      try (Journal journal = new Journal(saves)) {
        Game game = new Game(new Library(List.of()), journal);
        seen.add(describe(game.drills().start(List.of("opt")).attempt()));
        PUZZLES.forEach(puzzle -> seen.add(describe(game.open(puzzle).attempt())));
      }
      seen.add(
          withoutMistakes(CommandRun.local(saves, "paper\nhand in\n", "exam", "--json").out()));
      seen.add(CommandRun.local(saves, "", "progress", "--json").out());
      return seen;
    }
  }

  /** What the teacher and each student see of a quiz, once it has closed. */
  record ClosedQuiz(Path folder) implements Callable<List<String>> {
    @Override
    public List<String> call() throws IOException {
      TestClassroom school = new TestClassroom(folder, PACK);
      school.pass(120);
      List<String> seen = new ArrayList<>();
      seen.add(school.teacher("report --assignment week-7 --csv"));
      for (String student : List.of("ann", "bob")) {
        seen.add(describe(school.play(student, "quiz").attempt()));
      }
      seen.add(school.teacher("report --assignment week-7 --csv"));
      return seen;
    }
  }

  @Test
  void theLaterVersionDrawsAndMarksDifferently() throws Exception {
    List<String> today = new FreshPlay(folder).call();
    List<?> changed = (List<?>) inTheLaterVersion(FreshPlay.class, folder);
    assertThat(changed.get(0)).isNotEqualTo(today.get(0));
    assertThat(today.get(1)).isEqualTo("10 of 10 marks");
    assertThat(changed.get(1)).isEqualTo("6 of 10 marks");
  }

  @Test
  void drillsPuzzlesAndExamsKeepTheirQuestionsVerdictsAndMarks() throws Exception {
    try (Journal journal = new Journal(folder)) {
      Game game = new Game(new Library(List.of()), journal);
      playRightly(game.drills().start(List.of("opt")), 1);
      roundedAnswers().forEach(game.open(PUZZLES.get(0))::play);
      playRightly(game.restart(PUZZLES.get(1), 5), 2);
      answerThePaper(game.exams().begin(EXAM, 1), true);
      answerThePaper(game.exams().begin(EXAM, 2), false);
      assertThat(journal.progress().attempts()).hasSize(5);
    }
    new ReleasedFolder(folder).copyTo(copy);
    List<String> today = new OwnSaves(folder).call();
    assertThat(today.get(today.size() - 2)).contains("\"event\":\"result\"");
    assertThat(today.get(today.size() - 1)).contains("mastery");
    assertThat(inTheLaterVersion(OwnSaves.class, copy)).isEqualTo(today);
  }

  @Test
  void aQuizKeepsItsMarksWhetherItWasHandedInOrTimedOutWhileAway() throws Exception {
    TestClassroom school = new TestClassroom(folder, PACK);
    school.assign(60, 0, 30);
    answerThePaper(school.play("ann", "quiz", "begin"), true);
    answerThePaper(school.play("bob", "quiz", "begin"), false);
    new ReleasedFolder(folder).copyTo(copy);
    List<String> today = new ClosedQuiz(folder).call();
    assertThat(today.subList(1, 3)).allMatch(paper -> paper.contains("\n[10, "));
    assertThat(today.get(0)).contains("ann", "bob");
    assertThat(inTheLaterVersion(ClosedQuiz.class, copy)).isEqualTo(today);
  }
}
