package pagewalk.ssh;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pagewalk.classroom.Accounts;
import pagewalk.classroom.Assignments;
import pagewalk.game.assign.Assignment;
import pagewalk.game.assign.Quiz;
import pagewalk.game.assign.StudentMarks;
import pagewalk.game.assign.Work;
import pagewalk.game.assign.WorkStatus;
import pagewalk.puzzle.Puzzle;
import pagewalk.puzzle.Solution;
import pagewalk.support.Jar;

/** A class of three does set work through the real OpenSSH client. */
class AssignmentIT {
  private static final String PACK =
      """
      {"format": 1, "id": "%s", "title": "=Week", "puzzles": [
       {"id": "lru", "generator": "lru", "level": 2}, {"id": "sum", "generator": "table-size", "level": 1}]}
      """;
  private static final String LATER = Instant.now().plus(Duration.ofDays(1)).toString();

  @TempDir Path folder;
  private Campus campus;

  @BeforeEach
  void serve() throws IOException {
    Path packs = Files.createDirectories(folder.resolve("packs"));
    Files.writeString(packs.resolve("week.json"), PACK.formatted("week"));
    Files.writeString(
        folder.resolve("roster.csv"),
        "username,name,email,student id,key\n"
            + Stream.of("ada", "bob", "cy")
                .map(
                    name ->
                        name
                            + ",="
                            + name
                            + ","
                            + name
                            + "@uni.example,s-"
                            + name
                            + ","
                            + Campus.read(Path.of(Campus.key(folder, name) + ".pub")).strip()
                            + "\n")
                .collect(Collectors.joining()));
    start();
  }

  private void start() throws IOException {
    campus =
        new Campus(
            folder,
            "--packs",
            folder.resolve("packs").toString(),
            "--roster",
            folder.resolve("roster.csv").toString());
  }

  private void killAndStart() throws Exception {
    campus.server().destroyForcibly().waitFor();
    campus.close();
    start();
  }

  @AfterEach
  void stop() {
    campus.close();
  }

  private Jar.Result teacher(String... args) {
    Jar.Result result = campus.teacher(args);
    assertThat(result.status()).as(result.err()).isZero();
    return result;
  }

  /**
   * The test reads the server's secret, as no student can, to stand in for one who knows the topic.
   */
  private Work work(String student) throws IOException {
    return new Work(assignments().find("week").orElseThrow(), student, List.of(), List.of());
  }

  private Assignments assignments() throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return Accounts.existing(
              all.filter(path -> path.endsWith("assignments"))
                  .findFirst()
                  .orElseThrow()
                  .getParent())
          .assignments();
    }
  }

  /** With a known secret, so that every run of the test has the same numbers. */
  private void assign(String... options) throws IOException {
    teacher(Stream.concat(Stream.of("assign", "week"), Stream.of(options)).toArray(String[]::new));
    Assignment set = work("ada").assignment();
    assertThat(set.secret()).hasSize(32);
    assignments()
        .keep(
            new Assignment(
                set.id(),
                set.title(),
                set.brief(),
                set.puzzles(),
                "known",
                set.terms(),
                set.corrections(),
                set.answersShown()));
  }

  private List<String> answers(String student, String id, int attempt) throws IOException {
    Work work = work(student);
    Puzzle puzzle =
        id.equals(Quiz.ID)
            ? new Quiz(
                    () -> new WorkStatus(new StudentMarks(work), Instant.now(), ZoneOffset.UTC),
                    false)
                .puzzle()
            : work.assignment().pack().puzzle(id).orElseThrow();
    return Solution.of(puzzle.draw(work.seed(id, attempt))).moves();
  }

  private static String lines(List<String> moves) {
    return String.join("\n", moves) + "\n";
  }

  private Jar.Result play(String student, String options, List<String> moves) {
    return campus.run(student, "play week/" + options + " --json", lines(moves));
  }

  /** Each student's marks, outOf, lateMarks and attempts. */
  private List<String> marks() {
    return teacher("report", "--assignment", "week", "--csv")
        .out()
        .lines()
        .skip(1)
        .map(row -> row.split(","))
        .map(row -> row[0] + " " + String.join(" ", Arrays.copyOfRange(row, 4, 8)))
        .toList();
  }

  @Test
  void setWorkIsMarkedAcrossADeadlineAndAKilledServer() throws Exception {
    assign("--due", LATER, "--attempts", "2");
    assertThat(campus.run("ada", "list", "").out())
        .startsWith("=Week")
        .contains("Due ", "0 of 6 marks");
    List<String> adas = answers("ada", "lru", 1);
    play("ada", "lru", adas.subList(0, 2));
    killAndStart();
    assertThat(play("ada", "lru", adas.subList(2, adas.size())).out())
        .contains("\"stars\":3")
        .doesNotContain("" + work("ada").seed("lru", 1));
    play(
        "ada", "sum", Stream.concat(Stream.of("hint"), answers("ada", "sum", 1).stream()).toList());

    // Another student's answers, and then those of a chosen seed, use up both attempts.
    play("bob", "lru", adas);
    Puzzle lru = work("bob").assignment().pack().puzzle("lru").orElseThrow();
    assertThat(play("bob", "lru --restart --seed 0", Solution.of(lru).moves()).out())
        .doesNotContain("\"stars\":3");
    assertThat(play("bob", "lru --restart", answers("bob", "lru", 3)).err())
        .contains("no fresh attempt left");
    assertThat(campus.run("bob", "progress --reset", "").err()).contains("cannot be reset");
    assertThat(campus.run("bob", "exam --pack week --json", "hand in\nhand in\n").out())
        .doesNotContain("result");

    teacher("assign", "week", "--due", Instant.now().toString());
    Thread.sleep(1000);
    assertThat(play("bob", "sum", answers("bob", "sum", 1)).err()).contains("marked as late");
    Files.delete(folder.resolve("packs/week.json"));
    assertThat(marks()).containsExactly("ada 5.25 6 0 2", "bob 1 6 3 3", "cy 0 6 0 0");
    assertThat(teacher("report", "--assignment", "week", "--csv").out().replace("\"", ""))
        .startsWith(
            "student,name,email,id,marks,outOf,lateMarks,attempts,finished,week/lru,week/sum")
        .contains("'=cy", "cy@uni.example");
    assertThat(teacher("report", "--assignment", "week", "--canvas").out())
        .contains("SIS Login ID", "'=Week", "Points Possible");

    teacher("assign", "week", "--student", "bob@uni.example", "--due", LATER, "--yes");
    teacher("assign", "week", "--withdraw");
    assertThat(teacher("assign").out()).contains("Withdrawn", "for bob");
    assertThat(marks()).containsExactly("ada 5.25 6 0 2", "bob 4 6 0 3", "cy 0 6 0 0");
  }

  @Test
  void aSecondConnectionCannotTryOutAnswers() throws Exception {
    assign("--due", LATER, "--attempts", "1");
    List<String> right = answers("ada", "sum", 1);
    Campus.Client clean = campus.start(campus.ssh("ada", "ada", "play week/sum --json"));
    clean.await("prompt");
    assertThat(play("ada", "sum", List.of("hint", "hint", "hint")).out()).contains("Hint 3");
    clean.send(lines(right));
    assertThat(clean.await("another connection")).doesNotContain("accepted");
    play("ada", "sum", right);
    assertThat(marks()).contains("ada 1.5 6 0 1");
  }

  @Test
  void aQuizRunsOnTheServersClockAndHoldsItsMarksBack() throws Exception {
    assign(
        "--due",
        Instant.now().plus(Duration.ofDays(2)).toString(),
        "--opens",
        LATER,
        "--minutes",
        "30");
    assertThat(campus.run("ada", "list", "").out()).doesNotContain("week/");
    teacher("assign", "week", "--opens", "2020-01-01");
    List<String> adas = answers("ada", Quiz.ID, 1);
    play("ada", "quiz", adas.subList(0, 3));
    // The clock counts whole seconds, and a server can start again in less than one.
    Thread.sleep(1000);
    killAndStart();
    assertThat(play("ada", "quiz --restart", adas.subList(3, adas.size())).out())
        .contains("\"held\":true")
        .doesNotContain("outOf", "\"secondsLeft\":1800");
    assertThat(campus.run("ada", "list", "").out()).doesNotContain("of 20 marks");

    List<String> bobs = answers("bob", Quiz.ID, 1);
    play("bob", "quiz", bobs.subList(0, 1));
    teacher("assign", "week", "--due", Instant.now().toString());
    Thread.sleep(1000);
    assertThat(play("bob", "quiz", bobs.subList(1, bobs.size())).out()).contains("\"marks\":0");
    assertThat(play("cy", "quiz", List.of("begin")).err()).contains("closed on");
    assertThat(play("ada", "quiz", List.of()).out()).contains("\"marks\":20");
    assertThat(teacher("report", "--assignment", "week", "--student", "ada").out())
        .contains("20 of 20");
    assertThat(marks()).containsExactly("ada 20 20 0 1", "bob 0 20 0 1", "cy 0 20 0 0");
  }

  @Test
  void aTeachersSlipsAreNamed() {
    assertThat(campus.teacher("assign", "week", "--due", "2031-02-30T10:00").err())
        .contains("--due", "is not a time");
    assertThat(campus.teacher("assign", "first-steps", "--due", LATER, "--minutes", "5").err())
        .contains("cannot be in a quiz", "make-room");
    assertThat(teacher("assign", "first-steps", "--due", "2031-06-14T17:00+02:00").err())
        .contains("are fixed", "make-room");
    assertThat(
            campus
                .teacher("assign", "first-steps", "--student", "dee", "--due", "2032-01-01")
                .err())
        .contains("no student called 'dee'");
  }
}
