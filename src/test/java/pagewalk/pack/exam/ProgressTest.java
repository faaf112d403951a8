package pagewalk.pack.exam;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import pagewalk.pack.ExamPlan;
import pagewalk.pack.generate.Generator;
import pagewalk.pack.generate.Generators;
import pagewalk.puzzle.Attempt;
import pagewalk.puzzle.Marks;
import pagewalk.puzzle.Prompt;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.course.Conventions;
import pagewalk.text.Text;

/** What an exam's prompt says of how much of a question is left. */
class ProgressTest {
  private static Attempt exam(String topic) {
    return new Attempt(ExamPlan.on(List.of(topic), 1, 0, Conventions.STANDARD).puzzle().draw(1));
  }

  @Test
  void aQuestionCountsItsParts() {
    Attempt exam = exam("claims");
    exam.play("a");
    assertThat(exam.position().prompt().orElseThrow().progress())
        .isEqualTo("question 1 of 1, part 2 of 2");
  }

  @Test
  void aGridWithSeveralButtonsCanBeSkipped() {
    assertThat(exam("linear-table").position().prompt().orElseThrow().choices())
        .map(Prompt.Choice::move)
        .contains("page fault", "skip");
  }

  @Test
  void aCountThatIsShownHoldsWhateverIsAnswered() {
    Random random = new Random(1);
    SoftAssertions softly = new SoftAssertions();
    for (String topic : Generators.topics()) {
      for (boolean partByPart : List.of(false, true)) {
        Exam.Item item =
            new Exam.Item(
                topic,
                Generator.read(
                    Generators.of(topic)
                        .orElseThrow()
                        .question(
                            random.nextLong(), 1 + random.nextInt(3), Conventions.STANDARD, "")),
                topic,
                "",
                Marks.IN_AN_EXAM,
                partByPart);
        PartAnswers answers = new PartAnswers(item);
        List<String> shown = new ArrayList<>();
        while (answers.progress().isPresent()) {
          shown.add(answers.progress().orElseThrow());
          Question part = answers.part().orElseThrow();
          List<String> moves = new ArrayList<>(part.distractors());
          part.choices().forEach(choice -> moves.add(choice.move()));
          moves.add(String.valueOf(random.nextInt(3000)));
          if (!answers.answer(Text.fold(moves.get(random.nextInt(moves.size())))).moved()) {
            answers.answer(Text.fold(part.hints().move()));
          }
        }
        softly.assertThat(shown).as(topic).allMatch(text -> text.endsWith(" of " + shown.size()));
      }
    }
    softly.assertAll();
  }
}
