package pagewalk.game.assign;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pagewalk.classroom.Accounts;
import pagewalk.classroom.ClassList;
import pagewalk.cli.TestClassroom;
import pagewalk.game.Session;
import pagewalk.puzzle.Marks;
import pagewalk.ui.lines.BoardText;

/** What a change of terms does to the sittings of a quiz. */
class QuizTermsTest {
  private TestClassroom school;

  @BeforeEach
  void enrol(@TempDir Path folder) throws IOException {
    school = new TestClassroom(folder);
  }

  private void bobGetsOneWrongAndRunsOutOfTime() {
    school.assign(5, 0, 1);
    school.play("bob", "quiz", "begin", "lru");
    school.pass(2);
    assertThat(school.play("bob", "quiz").attempt().grade().headline()).isEqualTo("time is up");
  }

  @Test
  void moreTimeBeforeTheAnswersAreOutReopensThePaper() {
    bobGetsOneWrongAndRunsOutOfTime();
    school.assign(30, 0, 10);
    assertThat(school.play("bob", "quiz", "undo", "fifo").secondsLeft()).contains(8 * 60L);
    assertThat(school.marks("bob").total()).isEqualTo(Marks.of(10));
  }

  @Test
  void aLaterDueTimeLengthensASittingUnderWay() {
    school.assign(5, 0, 30);
    Session sitting = school.play("bob", "quiz", "begin", "fifo");
    school.pass(4);
    school.assign(60, 0, 30);
    school.pass(2);
    sitting.play("opt");
    assertThat(school.marks("bob").total()).isEqualTo(Marks.of(20));
  }

  @Test
  void laterTermsForTheClassReopenNoPaperWhoseAnswersWereOut() {
    bobGetsOneWrongAndRunsOutOfTime();
    school.pass(4);
    assertThat(school.play("bob", "quiz").attempt().grade().figures().has("marks")).isTrue();
    school.assign(60, 0, 30);
    assertThat(school.play("bob", "quiz", "undo", "fifo", "opt").attempt().isOver()).isTrue();
    assertThat(school.marks("bob").total()).isEqualTo(Marks.ZERO);

    // Someone who had not begun has seen nothing, and may be given more time in their turn.
    school.play("cy", "quiz", "begin", "fifo");
    school.pass(31);
    assertThat(school.play("cy", "quiz").attempt().isOver()).isTrue();
    school.assign(60, 0, 40);
    school.play("cy", "quiz", "opt");
    assertThat(school.marks("cy").total()).isEqualTo(Marks.of(20));
  }

  @Test
  void aQuizThatWasOpenedInTimeCannotBeBegunAfterItCloses() {
    school.assign(5, 0, 30);
    Session waiting = school.play("bob", "quiz");
    school.pass(6);
    assertThat(waiting.play("begin").message()).contains("closed on");
    assertThat(school.marks("bob").isRecorded()).isFalse();
  }

  @Test
  void aDueTimeSetInThePastBySlipCostsNoMarksOnceItIsPutRight() {
    school.assign(60, 0, 30);
    school.play("bob", "quiz", "begin");
    school.pass(5);
    school.play("bob", "quiz", "fifo");
    school.assign(1, 0, 30);
    assertThat(school.teacher("report --student bob --assignment week-7"))
        .contains("week-7: 0 of 20 marks")
        .doesNotContain("Right:");
    school.pass(1);
    school.assign(60, 0, 30);
    assertThat(school.marks("bob").total()).isEqualTo(Marks.of(10));
  }

  @Test
  void onlyOpeningTheAnswersBarsAReopening() {
    bobGetsOneWrongAndRunsOutOfTime();
    school.play("cy", "quiz", "begin", "fifo");
    school.pass(4);
    school.play("bob", "quiz");
    for (String more : List.of("--minutes 10", "--due 2999-01-01")) {
      assertThat(school.teacher("assign week-7 --student bob " + more))
          .contains("opened this quiz's worked answers");
    }
    assertThat(school.teacher("assign week-7 --student cy --minutes 20"))
        .contains("for cy, due", "for cy, 20 minutes in all")
        .doesNotContain("bob");
    assertThat(school.play("cy", "quiz", "opt").secondsLeft()).contains(16 * 60L);
    assertThat(school.marks("cy").total()).isEqualTo(Marks.of(20));
    assertThat(school.teacher("assign week-7 --due 2999-01-02 --minutes 30"))
        .contains("no more time to the 1 student");
  }

  @Test
  void moreMinutesJustBeforeTheCloseAreAllGiven() {
    school.assign(60, 0, 30);
    school.game("bob");
    school.teacher("assign week-7 --student bob --minutes 60");
    school.pass(56);
    Session sitting = school.play("bob", "quiz", "begin");
    assertThat(sitting.secondsLeft()).contains(60 * 60L);
    assertThat(sitting.notes()).contains("Your teacher has given you 60 minutes in all.");
  }

  @Test
  void theTimeOfTheMarksFollowsTheTermsDuringASitting() {
    school.assign(60, 0, 1);
    Session sitting = school.play("bob", "quiz", "begin");
    school.assign(10, 0, 1);
    school.pass(1);
    sitting.saveTime(1);
    assertThat(BoardText.of(sitting.attempt().grade().reviews().get(0).boardAt().apply(0)))
        .contains("Time is up", "09:10");
  }

  @Test
  void aSittingEndedByTheDueTimeGoesOnIfTheAnswersWereStillHeld() {
    school.game("cy");
    school.assign(5, 0, 30, Map.of("cy", TestClassroom.START.plus(Duration.ofDays(1))));
    school.play("bob", "quiz", "begin", "fifo");
    school.pass(6);
    assertThat(school.play("bob", "quiz").attempt().isOver()).isTrue();
    school.assign(60, 0, 30);
    school.play("bob", "quiz", "opt");
    assertThat(school.marks("bob").total()).isEqualTo(Marks.of(20));
  }

  @Test
  void joiningAGroupAfterBeginningWithNoneChangesNoMark() {
    Accounts accounts = Accounts.existing(school.data());
    school.assign(60, 0, 30);
    Assignment quiz = accounts.assignments().named("week-7");
    Map<String, Terms.Times> groups = Map.of("lab b", new Terms.Times(null, null, 5));
    accounts
        .assignments()
        .keep(
            quiz.with(
                new Terms(Instant.EPOCH, quiz.terms().due(), 0, 30, groups, Map.of(), false)));
    school.play("bob", "quiz", "begin");
    school.pass(10);
    school.play("bob", "quiz", "fifo");
    accounts.keep(
        new ClassList(
            List.of(
                new ClassList.Entry(
                    "bob",
                    "",
                    "",
                    "",
                    List.of(),
                    ClassList.Status.ON_ROSTER,
                    "",
                    List.of("Lab B"),
                    Map.of(),
                    List.of()))));
    assertThat(school.marks("bob").work().window().minutes()).isEqualTo(30);
    assertThat(school.marks("bob").total()).isEqualTo(Marks.of(10));
  }
}
