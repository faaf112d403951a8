package pagewalk.bench.qemu;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pagewalk.pack.PackReader;
import pagewalk.puzzle.Puzzle;
import pagewalk.puzzle.Solution;

class QemuRecordingTest {

  @ParameterizedTest
  @EnumSource
  void pagewalkGivesTheAnswersThatQemuGave(Architecture architecture) throws IOException {
    Comparison comparison = new Comparison();
    for (Observation observation : recorded()) {
      if (observation.trial().architecture() == architecture) {
        comparison.add(observation, solve(observation.trial()));
      }
    }

    assertThat(comparison.disagreements()).isEmpty();
    assertThat(comparison.succeeded()).isGreaterThan(40);
    assertThat(comparison.faulted()).isGreaterThan(40);
  }

  private static List<Observation> recorded() throws IOException {
    try (InputStream in = QemuRecordingTest.class.getResourceAsStream("/qemu/recording.json")) {
      return Recording.read(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    }
  }

  private static List<Answer> solve(Trial trial) {
    Puzzle puzzle = PackReader.read("recording", Trial.pack(List.of(trial))).puzzles().get(0);
    return Answer.listOf(Solution.of(puzzle).grade().figures().getAsJsonArray("answers"));
  }
}
