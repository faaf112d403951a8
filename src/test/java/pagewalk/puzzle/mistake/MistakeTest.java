package pagewalk.puzzle.mistake;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import pagewalk.pack.generate.Generators;

class MistakeTest {
  @Test
  void eachHasItsOwnIdATopicWithQuestionsAndASentence() {
    assertThat(Declared.ALL).extracting(Mistake::id).doesNotHaveDuplicates();
    assertThat(Declared.ALL)
        .allSatisfy(
            mistake -> {
              assertThat(Mistake.of(mistake.id())).contains(mistake);
              assertThat(Generators.topics()).contains(mistake.topic());
              assertThat(mistake.sentence())
                  .matches("[A-Z].{15,100}\\.")
                  .doesNotContain(mistake.id());
            });
    assertThat(Mistake.of("from-a-later-release")).isEmpty();
  }
}
