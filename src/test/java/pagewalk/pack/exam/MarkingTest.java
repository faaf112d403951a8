package pagewalk.pack.exam;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.assertj.core.groups.Tuple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pagewalk.input.json.Json;
import pagewalk.pack.ExamPlan;
import pagewalk.pack.generate.PaperTopics;
import pagewalk.pack.generate.SeededRandom;
import pagewalk.puzzle.Attempt;
import pagewalk.puzzle.Grade;
import pagewalk.puzzle.Marks;
import pagewalk.puzzle.Position;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.WorkedExample;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Role;
import pagewalk.puzzle.course.Conventions;
import pagewalk.support.Puzzles;

/** An exam's marks, stars and moves, on questions whose parts are known. */
class MarkingTest {
  private static Attempt exam(String topic, int questions, int minutes) {
    return new Attempt(
        ExamPlan.on(List.of(topic), questions, minutes, Conventions.STANDARD).puzzle().draw(3));
  }

  private static int question(Attempt exam) {
    return exam.position().prompt().orElseThrow().step();
  }

  private static void answerRightly(Attempt exam, int questions) {
    int last = question(exam) + questions;
    while (question(exam) < last) {
      exam.play(exam.position().hints().move());
    }
  }

  private static Grade handIn(Attempt exam) {
    exam.play("paper");
    exam.play("hand in");
    return exam.grade();
  }

  @ParameterizedTest
  @CsvSource({"0,0", "3,0", "4,1", "6,1", "7,2", "8,2", "9,3", "10,3"})
  void fortySeventyAndNinetyPerCentEarnTheStars(int right, int stars) {
    Attempt exam = exam("tlb-reach", 10, 0);
    answerRightly(exam, right);
    Grade grade = handIn(exam);
    assertThat(grade.stars()).isEqualTo(stars);
    assertThat(grade.headline()).isEqualTo(10 * right + " of 100 marks");
  }

  @Test
  void aQuestionsMarksAreSharedAmongItsPartsAndRoundedDown() {
    Attempt exam = exam("frame-allocation", 1, 0);
    exam.play(exam.position().hints().move());
    exam.play("999");
    Grade grade = handIn(exam);
    assertThat(Json.bind(grade.figures(), ExamFigures.class))
        .isEqualTo(
            new ExamFigures(
                1,
                Marks.of(3),
                Marks.of(10),
                List.of(new ExamFigures.Topic("frame-allocation", Marks.of(3), Marks.of(10))),
                List.of(),
                List.of()));
    assertThat(grade.reviews().get(0).moments())
        .singleElement()
        .satisfies(
            moment -> {
              assertThat(moment.mark()).isEqualTo(Cell.of("3/10", Role.BAD));
              assertThat(moment.text()).contains("You said '999'");
            });
    assertThat(grade.reviews().get(1).moments())
        .extracting(moment -> moment.mark().role())
        .containsExactly(Role.GOOD, Role.BAD);
    assertThat(grade.reviews().get(2).moments()).hasSize(3);
  }

  @Test
  void topicsAreListedWeakestFirst() {
    Attempt exam =
        new Attempt(
            ExamPlan.on(List.of("tlb-reach", "prepaging"), 4, 0, Conventions.STANDARD)
                .puzzle()
                .draw(3));
    answerRightly(exam, 3);
    assertThat(Json.bind(handIn(exam).figures(), ExamFigures.class).topics())
        .extracting(ExamFigures.Topic::marks, ExamFigures.Topic::outOf, ExamFigures.Topic::score)
        .containsExactly(
            Tuple.tuple(Marks.of(10), Marks.of(20), 0.5),
            Tuple.tuple(Marks.of(20), Marks.of(20), 1.0));
  }

  @Test
  void levelsClimbThroughThePaper() {
    SeededRandom random = new SeededRandom(1);
    List<String> topics = List.of("access-time");
    PaperTopics.choose(topics, 6, Optional.empty(), random);
    assertThat(Puzzles.questions(ExamPlan.on(topics, 6, 0, Conventions.STANDARD), 1))
        .map(item -> WorkedExample.solve(item.exercise()).stream().map(Question::text).toList())
        .containsExactlyElementsOf(
            Stream.of(1, 1, 2, 2, 3, 3)
                .map(level -> Puzzles.of("'generator':'access-time','level':" + level))
                .map(puzzle -> puzzle.draw(random.next()).problem().examForm().orElseThrow())
                .map(sitting -> WorkedExample.solve(sitting).stream().map(Question::text).toList())
                .toList());
  }

  @ParameterizedTest
  @CsvSource({
    "skip,2",
    "skip;skip;skip,4",
    "paper;skip,1",
    "back,1",
    "go 3;back,2",
    "go 3,3",
    "go 4,1",
    "go 0,1",
    "paper;1,1",
    "hand in,4"
  })
  void movesGoBetweenTheQuestionsAndTheirList(String moves, int question) {
    Attempt exam = exam("fifo", 3, 0);
    Stream.of(moves.split(";")).forEach(exam::play);
    assertThat(question(exam)).isEqualTo(question);
  }

  @Test
  void undoTakesBackTheAnswerThatLedHere() {
    Attempt exam = exam("frame-allocation", 2, 0);
    assertThat(exam.play("undo").verdict()).isEqualTo(Reply.Verdict.UNREADABLE);
    answerRightly(exam, 1);
    exam.play("undo");
    assertThat(question(exam)).isEqualTo(1);
    assertThat(handIn(exam).headline()).isEqualTo("6 of 20 marks");
  }

  @Test
  void theClockNeverRunsBackAndEndsOnlyATimedPaper() {
    Attempt timed = exam("fifo", 1, 2);
    Stream.of("clock 119", "clock 5").forEach(timed::play);
    assertThat(timed.position().timer()).contains(new Position.Timer(119, 120));
    timed.play("clock 120");
    assertThat(timed.isOver()).isTrue();
    Attempt untimed = exam("fifo", 1, 0);
    untimed.play("clock 99999");
    assertThat(untimed.isOver()).isFalse();
    assertThat(untimed.position().timer()).isEmpty();
  }
}
