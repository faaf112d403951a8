package pagewalk.ui.terminal.screen;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pagewalk.cli.TestClassroom;
import pagewalk.ui.lines.LineIo;
import pagewalk.ui.lines.PackList;
import pagewalk.ui.terminal.Look;
import pagewalk.ui.terminal.io.Input;

/** A student sees the gradebook's marks for set work, and no stars. */
class SetWorkScreensTest {
  private TestClassroom school;

  @BeforeEach
  void enrol(@TempDir Path folder) throws IOException {
    school = new TestClassroom(folder);
  }

  private Player connect() {
    return new Player(
        school.game("bob"), Optional.empty(), Look.of(Map.of("LANG", "C.UTF-8"), false));
  }

  private String list() {
    StringWriter said = new StringWriter();
    PrintWriter out = new PrintWriter(said);
    PackList.text(
        school.game("bob"), new LineIo(InputStream.nullInputStream(), out, out, false), false);
    return said.toString();
  }

  @Test
  void practiceCountsForNothingAndHintsCostMarks() {
    school.play("bob", "one", "fifo");
    school.play("bob", "two", "opt");
    school.assign(5, 1, 0);
    Player bob = connect();
    assertThat(bob.screen()).contains("0/6", "-/3 marks").doesNotContain("★★★");
    bob.type("c");
    List.of("hint", "hint", "hint", "fifo").forEach(bob::play);
    bob.sees("For this puzzle, the gradebook has 0 of 3 marks. No attempt is left.");
    assertThat(bob.screen()).contains("Next: The Future").doesNotContain("★", "again");

    school.pass(6);
    bob.type("n");
    bob.play("opt");
    assertThat(bob.screen()).contains("and 3 late", "Back to the map").doesNotContain("★");
    bob.type("n");
    assertThat(bob.screen()).contains("0/6", "0/3 marks, 3 late", "0 of 6 marks, and 3 late.");
    assertThat(list())
        .contains("Week 7: 0 of 6 marks, and 3 late", "0/3 marks, 3 late  week-7/two");
  }

  @Test
  void timeGrantedBeforeAQuizBeginsShowsOnItsOpeningScreen() {
    school.assign(60, 0, 30);
    Player bob = connect();
    bob.type("c");
    assertThat(bob.screen()).contains("Before you begin", "30 minutes");
    school.teacher("assign week-7 --student bob --minutes 45");
    bob.tick();
    assertThat(bob.screen()).contains("45 minutes").doesNotContain("30 minutes");
  }

  @Test
  void anyKeyInAnotherConnectionLeadsBackToTheQuiz() {
    school.play("bob", "one", "fifo");
    school.assign(60, 0, 30);
    List<Player> earlier = List.of(connect(), connect(), connect(), connect());
    school.play("bob", "quiz", "begin");
    for (int index = 0; index < earlier.size(); index++) {
      earlier.get(index).type("?dxs".substring(index, index + 1));
      earlier.get(index).sees("Which has Belady's anomaly?");
    }
  }

  @Test
  void aQuizSaysThatTimeIsUpAndShowsItsMarksOnceItCloses() {
    school.assign(5, 0, 1);
    school.play("bob", "quiz", "begin", "fifo");
    school.pass(2);
    Player bob = connect();
    assertThat(bob.screen()).contains("-/20 marks").doesNotContain("in play", "10/20");
    bob.click("Quiz: 2 questions");
    assertThat(bob.screen())
        .contains("time is up")
        .doesNotContain("☆", "again]", "r again", "Another");
    assertThat(list()).doesNotContain("10/20", "10 of");

    school.pass(4);
    bob.press(Input.Type.ESCAPE);
    bob.sees("10/20 marks");
    bob.press(Input.Type.ENTER);
    assertThat(bob.screen().lines().findFirst().orElseThrow()).contains("10 of 20 marks");
  }
}
