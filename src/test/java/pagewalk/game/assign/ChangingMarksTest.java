package pagewalk.game.assign;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pagewalk.cli.TestClassroom;
import pagewalk.game.Game;
import pagewalk.game.Session;
import pagewalk.puzzle.Marks;

/** A recorded mark changes only when the teacher has seen the change and confirmed it. */
class ChangingMarksTest {
  private static final String PACK =
      """
      {"format": 1, "id": "week-7", "title": "Week 7", "puzzles": [
       {"id": "number", "kind": "question", "text": "How many?", "answer": 41},
       {"id": "choice", "kind": "question", "text": "Which?", "choices": ["FIFO", "LRU"], "answer": "LRU"},
       {"id": "claim", "kind": "claim", "claims": [{"claim": "Pages vary.", "true": true, "why": "No."}]},
       {"id": "parts", "marks": 3, "kind": "question", "text": "Count.", "parts": [
        {"text": "A?", "answer": 11}, {"text": "B?", "answer": 99}, {"text": "C?", "answer": 13}]},
       {"id": "drawn", "generator": "table-size", "level": 1}]}
      """;
  private TestClassroom school;

  @BeforeEach
  void enrol(@TempDir Path folder) throws IOException {
    school = new TestClassroom(folder, PACK);
  }

  private void regrade() {
    List<String> before = school.rows();
    assertThat(school.teacher("assign week-7 --regrade")).contains("--yes");
    assertThat(school.status()).isOne();
    assertThat(school.rows()).isEqualTo(before);
    String said = school.teacher("assign week-7 --regrade --yes");
    assertThat(school.status()).as(said).isZero();
    assertThat(school.teacher("assign week-7 --regrade")).contains("No recorded mark changes");
  }

  private List<String> totals() {
    return school.rows().stream().map(row -> row.split(",")[1]).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "number, 41, 42, 41, 42 41, 3 0, 0 3",
    "choice, ': \"LRU', ': \"FIFO', lru, fifo lru, 3 0, 0 3",
    "claim, ': true', ': false', true, false, 3 0, 0 3",
    "parts, 99, 12, 11 99 13, 11 12 99 13, 3 2, 2 3"
  })
  void homeworkIsRegradedAndBack(
      String id, String wrong, String right, String ada, String bob, String before, String after)
      throws IOException {
    school.assign(60, 0, 0);
    school.play("ada", id, ada.split(" "));
    school.play("bob", id, bob.split(" "));
    assertThat(totals()).containsExactly(before.split(" "));
    school.edit(wrong, right);
    regrade();
    assertThat(totals()).containsExactly(after.split(" "));
    school.edit(right, wrong);
    regrade();
    assertThat(totals()).containsExactly(before.split(" "));
    assertThat(school.student("ada", "list")).contains("regraded");
  }

  private void correctEveryKey() throws IOException {
    school.edit("41", "42");
    school.edit(": \"LRU", ": \"FIFO");
    school.edit(": true", ": false");
    school.edit("99", "12");
  }

  @Test
  void aQuizIsRegradedTwiceOver() throws IOException {
    school.assign(60, 0, 30);
    school.play("ada", "quiz", "begin", "41", "lru", "true", "11", "99", "13");
    school.play("bob", "quiz", "begin", "42", "fifo", "false", "11", "12", "13");
    assertThat(totals()).containsExactly("33", "2");
    correctEveryKey();
    regrade();
    assertThat(totals()).containsExactly("2", "33");
    school.edit("\"marks\": 3", "\"marks\": 6");
    regrade();
    assertThat(school.rows()).containsExactly("ada,4,46,done", "bob,36,46,done");
    assertThat(school.student("bob", "play week-7/quiz --json"))
        .contains("\"marks\":36", "\"outOf\":46");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 30})
  void aGeneratedPuzzleKeepsItsNumbersWhenItsMarksChange(int minutes) throws IOException {
    school.assign(60, 0, minutes);
    Session session =
        minutes == 0 ? school.play("ada", "drawn") : school.play("ada", "quiz", "begin");
    while (!session.attempt().isOver()) {
      session.play(session.position().hints().move());
    }
    school.edit("\"level\": 1", "\"level\": 2, \"marks\": 7");
    regrade();
    assertThat(school.marks("ada").each()).containsEntry("drawn", Marks.of(7));
  }

  @Test
  void aStudentInMidAttemptGoesOnWithTheNewKey() throws IOException {
    school.assign(60, 0, 0);
    Session stuck = school.play("ada", "parts", "11", "12");
    Session looking = school.play("bob", "parts");
    correctEveryKey();
    regrade();
    assertThat(stuck.play("99").message()).contains("regraded");
    assertThat(looking.play("11").message()).contains("regraded");
    school.play("ada", "parts", "13");
    school.play("bob", "parts", "11", "12", "13");
    assertThat(totals()).containsExactly("3", "3");
  }

  @Test
  void aSittingGoesOnWithTheNewKey() throws IOException {
    school.assign(60, 0, 30);
    Session sitting = school.play("ada", "quiz", "begin", "42");
    Session waiting = school.play("bob", "quiz");
    correctEveryKey();
    regrade();
    assertThat(sitting.play("fifo").message()).contains("regraded");
    assertThat(waiting.play("begin").message()).contains("regraded");
    school.play("ada", "quiz", "fifo");
    school.play("bob", "quiz", "begin", "42");
    assertThat(totals()).containsExactly("20", "10");
  }

  @ParameterizedTest
  @CsvSource({
    "0, --drop number, 'ada,3,12,done'",
    "30, --drop number, 'ada,10,33,done'",
    "0, --student ada --marks 7.5, 'ada,7.5,15,done'",
    "30, --student ada --marks 0, 'ada,0,43,done'",
    "0, --attempts 1, 'ada,4,15,done'",
    "30, --minutes 1, 'ada,10,43,done'",
    "0, --due 2020-03-01, 'ada,0,15,done'"
  })
  void everyChangeIsListedAndNeedsYes(int minutes, String change, String row) {
    school.assign(60, 0, minutes);
    if (minutes == 0) {
      school.play("ada", "number", "41");
      school.play("ada", "parts", "11");
      Game game = school.game("ada");
      List.of("11", "99", "13").forEach(game.restart(game.find("week-7/parts"), 0)::play);
    } else {
      school.play("ada", "quiz", "begin", "41");
      school.pass(2);
      school.play("ada", "quiz", "lru");
    }
    List<String> before = school.rows();
    assertThat(school.teacher("assign week-7 " + change)).contains("ada", "--yes");
    assertThat(school.status()).isOne();
    assertThat(school.rows()).isEqualTo(before);
    school.teacher("assign week-7 --yes " + change);
    assertThat(school.rows()).containsExactly(row);
    assertThat(school.student("ada", "list")).contains("your teacher", "became");
    assertThat(school.teacher("assign")).contains("marks changed for 1 student");
  }
}
