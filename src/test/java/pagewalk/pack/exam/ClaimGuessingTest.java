package pagewalk.pack.exam;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pagewalk.pack.ExamPlan;
import pagewalk.puzzle.Marks;
import pagewalk.puzzle.course.Conventions;
import pagewalk.support.Puzzles;

/** Giving one answer to every claim earns little in an exam. */
class ClaimGuessingTest {
  @ParameterizedTest
  @CsvSource({"true, all", "false, none", "true, a", "false, bd"})
  void oneAnswerThroughoutEarnsLittle(String single, String group) {
    List<Exam.Item> items =
        Puzzles.questions(ExamPlan.on(List.of("claims"), Exam.LONGEST, 0, Conventions.STANDARD), 1);
    Marks marks = Marks.ZERO;
    for (Exam.Item item : items) {
      StudentAnswers answers = StudentAnswers.to(item);
      while (!answers.isComplete()) {
        boolean isSingle = answers.part().orElseThrow().choices().size() == 2;
        assertThat(answers.answer(isSingle ? single : group).moved()).isTrue();
      }
      marks = marks.plus(answers.markAfresh());
    }
    assertThat(marks.shareOf(Marks.IN_AN_EXAM.times(items.size()))).isLessThan(0.2);
  }
}
