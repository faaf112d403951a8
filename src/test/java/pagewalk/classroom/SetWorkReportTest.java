package pagewalk.classroom;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pagewalk.cli.TestClassroom;
import pagewalk.puzzle.Marks;

/** What a teacher reads about set work. */
class SetWorkReportTest {
  private TestClassroom school;

  @BeforeEach
  void enrol(@TempDir Path folder) throws IOException {
    school = new TestClassroom(folder);
  }

  @Test
  void oneStudentsReportHasTheGradebooksMarks() {
    school.play("bob", "one", "fifo");
    school.assign(5, 0, 0);
    school.play("bob", "one", "hint", "hint", "fifo");
    school.pass(6);
    school.play("bob", "two", "opt");
    assertThat(school.teacher("report --student bob --assignment week-7"))
        .containsSubsequence(
            "week-7: 1.5 of 6 marks, and 3 late.",
            "not counted for marks, 3 of 3 stars",
            "1.5 of 3 marks, with 2 hints",
            "0 of 3 marks, and 3 late");
    assertThat(school.marks("bob").each().values()).containsExactly(Marks.of(1.5), Marks.of(0));
  }

  @Test
  void theHardestPuzzleHasATitleAndACommandThatFindsIt() {
    school.play("bob", "one", "lru", "fifo");
    assertThat(school.teacher("report"))
        .containsPattern("week-7/one +one +1")
        .containsPattern("pagewalk solve week-7/one --step --packs '.*my packs'");
  }

  @Test
  void aQuizIsRankedByItsQuestions() {
    school.assign(5, 0, 1);
    school.play("bob", "quiz", "begin", "fifo", "lru", "hand in");
    assertThat(school.teacher("report"))
        .contains("--assignment week-7")
        .doesNotContain("week-7/quiz");
    assertThat(school.teacher("report --assignment week-7"))
        .containsPattern("week-7/two +The Future +10 +10\\s+week-7/one +one +0 +10");
  }

  @Test
  void aQuizEarnsNoStarsHoweverItEnded() {
    school.assign(5, 0, 10);
    school.play("bob", "quiz", "begin", "fifo", "opt");
    school.pass(6);
    school.play("bob", "quiz");
    assertThat(school.marks("bob").total()).isEqualTo(Marks.of(20));
    assertThat(school.teacher("report")).containsPattern("bob +\\(all\\) +0 +0");
  }

  @Test
  void aMisspeltPackIsPutRight() {
    assertThat(school.teacher("assign week7")).contains("did you mean 'week-7'?");
    school.assign(5, 0, 0);
    for (String command :
        List.of(
            "assign week7 --withdraw",
            "report --assignment week7",
            "report --assignment week7 --student bob")) {
      assertThat(school.teacher(command)).contains("did you mean 'week-7'?");
    }
  }
}
