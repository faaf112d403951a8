package pagewalk.game.assign;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pagewalk.cli.TestClassroom;
import pagewalk.game.Controller;
import pagewalk.game.Game;
import pagewalk.game.Session;
import pagewalk.puzzle.Marks;
import pagewalk.puzzle.Reply;
import pagewalk.save.Journal;

/** Damage, a full disk and a clock that jumps cost no marks, and give nothing away. */
class InterruptedWorkTest {
  private TestClassroom school;

  @BeforeEach
  void enrol(@TempDir Path folder) throws IOException {
    school = new TestClassroom(folder);
  }

  private void damage(String student, int line) throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(school.journal(student)));
    lines.set(line, lines.get(line).substring(0, 70));
    Files.write(school.journal(student), lines);
  }

  @ParameterizedTest
  @CsvSource({"0, 20", "1, 20", "2, 10", "3, 10", "4, 20"})
  void aDamagedLineOfAQuizCostsOnlyItself(int line, int marks) throws IOException {
    school.assign(60, 0, 30);
    school.play("ada", "quiz", "begin", "fifo", "opt", "hand in");
    damage("ada", line);
    assertThat(school.rows()).containsExactly("ada," + marks + ",20,done");
    assertThat(school.teacher("report --assignment week-7")).contains("1 damaged line");
    assertThat(school.student("ada", "play week-7/quiz --json"))
        .contains("\"marks\":" + marks + ",");
    assertThat(school.rows()).containsExactly("ada," + marks + ",20,done");
  }

  @ParameterizedTest
  @CsvSource({"0, 6", "1, 6", "2, 6", "3, 6", "4, 6", "5, 3"})
  void aDamagedLineOfHomeworkSparesTheOtherAttempts(int line, int marks) throws IOException {
    school.assign(60, 0, 0);
    school.play("ada", "one", "fifo");
    school.play("ada", "one", "fifo");
    school.play("ada", "two", "opt");
    damage("ada", line);
    assertThat(school.marks("ada").total()).isEqualTo(Marks.of(marks));
  }

  @Test
  void aSittingGoesOnWithoutItsFirstLine() throws IOException {
    school.assign(60, 0, 30);
    school.play("ada", "quiz", "begin", "fifo");
    damage("ada", 0);
    school.pass(10);
    assertThat(school.play("ada", "quiz", "opt").secondsLeft()).contains(20 * 60L);
    assertThat(school.marks("ada").total()).isEqualTo(Marks.of(20));
  }

  @Test
  void anAttemptThatCannotBeRegradedIsNamed() throws IOException {
    school.assign(60, 0, 30);
    school.play("ada", "quiz", "begin", "lru", "opt");
    damage("ada", 0);
    school.edit(": \"FIFO", ": \"LRU");
    assertThat(school.teacher("assign week-7 --regrade --yes")).contains("with --marks: ada");
    assertThat(school.marks("ada").total()).isEqualTo(Marks.of(10));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aMissingJournalIsAnUnknownMark(boolean folderToo) throws IOException {
    school.teacher("assign week-7 --due 2999-01-01");
    school.student("ada", "play week-7/one --json", "fifo");
    Game open =
        new Game(List.of(), school.seat("ada", true).openJournal(), school.seat("ada", true));
    Session before = open.open(open.find("week-7/two"));
    Files.delete(school.journal("ada"));
    if (folderToo) {
      Files.delete(school.journal("ada").getParent());
    }
    assertThat(before.play("opt").message()).contains("paused");
    assertThat(school.student("ada", "play week-7/two --json", "opt"))
        .contains("journal is missing");
    assertThat(school.rows()).containsExactly("ada,,6,unreadable");
    assertThat(school.status()).isOne();
  }

  @ParameterizedTest
  @CsvSource({"0, two, hint", "0, two, lru", "0, two, opt", "30, quiz, begin"})
  void atTheQuotaNothingIsShownOrRecorded(int minutes, String id, String move) {
    school.teacher("assign week-7 --due 2999-01-01 --minutes " + minutes);
    school.student("ada", "list");
    Game game =
        new Game(
            List.of(), new Journal(school.journal("ada").getParent(), 0), school.seat("ada", true));
    Controller play = new Controller(game, game.open(game.find("week-7/" + id)));
    Controller.Result result = play.take(move);
    assertThat(result.reply().verdict()).isEqualTo(Reply.Verdict.UNREADABLE);
    assertThat(result.reply().message()).contains("paused", "limit");
    assertThat(play.session().attempt().history()).isEmpty();
    assertThat(school.rows()).singleElement().asString().matches("ada,,\\d+,not begun");
  }

  @Test
  void aClockThatStepsBackCostsNothing() {
    school.assign(60, 0, 30);
    school.teacher("assign week-7 --opens " + TestClassroom.START);
    school.play("ada", "quiz", "begin", "fifo");
    school.pass(-1);
    school.play("ada", "quiz", "opt", "hand in");
    assertThat(school.marks("ada").total()).isEqualTo(Marks.of(20));
  }

  @Test
  void aClockThatStepsBackReopensNoPaper() {
    school.assign(10, 0, 5);
    school.play("ada", "quiz", "begin", "fifo");
    school.play("bob", "quiz", "begin", "fifo");
    school.pass(6);
    school.play("ada", "quiz");
    school.pass(5);
    school.play("bob", "quiz");
    school.pass(-10);
    for (String student : List.of("ada", "bob")) {
      assertThat(school.game(student).coursework().quizInProgress()).isEmpty();
      school.play(student, "quiz", "opt");
      assertThat(school.marks(student).total()).isEqualTo(Marks.of(10));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aWithdrawnOrUnreadableQuizStaysHidden(boolean cut) throws IOException {
    school.assign(60, 0, 30);
    Game open = school.game("ada");
    Controller sitting = new Controller(open, open.open(open.find("week-7/quiz")));
    if (cut) {
      Files.writeString(school.data().resolve("assignments/week-7.json"), "{\"format\":2,");
    } else {
      school.teacher("assign week-7 --withdraw");
    }
    assertThat(sitting.take("begin").reply().message()).contains("paused");
    assertThat(school.student("ada", "list")).doesNotContain("week-7");
    for (String command :
        List.of("play week-7/one", "exam --pack week-7", "exam --pack week-7 --print sheet")) {
      assertThat(school.student("ada", command, "hint", "hint", "hint"))
          .doesNotContain("Belady", "FIFO");
    }
  }
}
