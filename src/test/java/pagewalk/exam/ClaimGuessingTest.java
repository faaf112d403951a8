package pagewalk.exam;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pagewalk.puzzle.course.Conventions;

/** Giving one answer to every claim earns little in an exam. */
class ClaimGuessingTest {
  @ParameterizedTest
  @CsvSource({"true, all", "false, none", "true, a", "false, bd"})
  void oneAnswerThroughoutEarnsLittle(String single, String group) {
    List<Exam.Item> items =
        new Exam(List.of("claims"), Exam.LONGEST, 0, Conventions.STANDARD).items(1);
    int marks = 0;
    for (Exam.Item item : items) {
      StudentAnswers answers = StudentAnswers.to(item, 2);
      while (!answers.isComplete()) {
        boolean isSingle = answers.part().orElseThrow().choices().size() == 2;
        assertThat(answers.answer(isSingle ? single : group).moved()).isTrue();
      }
      marks += answers.marks();
    }
    assertThat(100 * marks / (items.size() * StudentAnswers.MARKS)).isLessThan(20);
  }
}
