package pagewalk.kinds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pagewalk.pack.generate.Generators;
import pagewalk.puzzle.Attempt;
import pagewalk.puzzle.Exercise;
import pagewalk.puzzle.Puzzle;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Reply;
import pagewalk.support.Puzzles;

/**
 * A sum that is worked rightly costs nothing, however it is rounded, and one worked wildly can
 * still be marked.
 */
class RoundingTest {
  private static Attempt atTheRate() {
    return Puzzles.after(Puzzles.builtIn("by-the-numbers/budget"), "9.2 ms");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.001%", "1e-5", "0.00001", "1 in 100,000"})
  void aTinyRateToOneFigureIsAskedForAnother(String answer) {
    Attempt attempt = atTheRate();
    assertThat(attempt.play(answer).message()).startsWith("Close.");
    assertThat(attempt.mistakes()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "0.0", "2e-5", "1e-4", "0.01%"})
  void aWrongRateIsNotClose(String answer) {
    assertThat(atTheRate().play(answer).verdict()).isEqualTo(Reply.Verdict.MISTAKE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"p < 1.09e-5", "p <= 1.09e-5", "p ≈ 0.00109%", "100 / 9199900 = 1/91999"})
  void aBoundOrWorkingMayComeWithTheAnswer(String answer) {
    assertThat(atTheRate().play(answer).verdict()).isEqualTo(Reply.Verdict.RIGHT);
  }

  @Test
  void roundingTwiceCostsNothingAndTheBoardKeepsWhatWasSaid() {
    Attempt attempt =
        new Attempt(
            Puzzles.of(
                "'kind':'question','sum':'fault-time','given':{'memory':'150"
                    + " ns','rate':'1/1000','service':'3 ms'}"));
    assertThat(attempt.play("3.2 us").verdict()).isEqualTo(Reply.Verdict.UNREADABLE);
    assertThat(attempt.play("3.3 us").verdict()).isEqualTo(Reply.Verdict.MISTAKE);
    assertThat(attempt.play("3.15us").verdict()).isEqualTo(Reply.Verdict.RIGHT);
    assertThat(attempt.position().board().toString()).contains("3.15 us");
  }

  @Test
  void noSlipIsTooWildToCarryForward() {
    List<String> wild =
        List.of("0", "1", "2^64", "1e300", "1e-300", "0.5", "99", "1e305 s", "1e290 GB", "100%");
    Random random = new Random(5);
    List<Puzzle> sums =
        Puzzles.builtIn().stream().filter(puzzle -> puzzle.json().has("sum")).toList();
    List<Puzzle> generated =
        Generators.topics().stream()
            .map(topic -> Puzzles.of("'generator':'" + topic + "','level':3"))
            .toList();
    for (Puzzle puzzle : Stream.concat(sums.stream(), generated.stream()).toList()) {
      for (int round = 0; round < (sums.contains(puzzle) ? 30 : 3); round++) {
        Exercise sitting = puzzle.draw(round).problem().examForm().orElseThrow();
        for (int slips = 1 + random.nextInt(4);
            slips > 0 && sitting.question().isPresent();
            slips--) {
          String answer = wild.get(random.nextInt(wild.size()));
          if (sitting.question().get().judge().apply(answer).verdict()
              != Reply.Verdict.UNREADABLE) {
            sitting.answer(answer);
          }
        }
        while (sitting.question().isPresent()) {
          Question part = sitting.question().get();
          assertThat(part.judge().apply(part.hints().move()).moved())
              .as("%s: %s", puzzle.json(), part.hints().because())
              .isTrue();
          sitting.answer(part.hints().move());
        }
        assertThat(sitting.board().rows()).isNotEmpty();
      }
    }
  }
}
