package pagewalk.kinds;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pagewalk.puzzle.Attempt;
import pagewalk.puzzle.Reply;
import pagewalk.support.Puzzles;

/** A sum that is worked rightly costs nothing, however it is rounded or written out. */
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
  void theLastPartOfALineIsTheAnswer(String answer) {
    assertThat(atTheRate().play(answer).verdict()).isEqualTo(Reply.Verdict.RIGHT);
  }

  @Test
  void roundingTwiceCostsNothingAndTheBoardKeepsWhatWasSaid() {
    Attempt attempt =
        new Attempt(
            Puzzles.of(
                "'kind':'question','sum':'fault-time','given':{'memory':'150"
                    + " ns','rate':'1/1000','service':'3 ms'}"),
            0);
    assertThat(attempt.play("3.2 us").verdict()).isEqualTo(Reply.Verdict.UNREADABLE);
    assertThat(attempt.play("3.3 us").verdict()).isEqualTo(Reply.Verdict.MISTAKE);
    assertThat(attempt.play("3.15us").verdict()).isEqualTo(Reply.Verdict.RIGHT);
    assertThat(attempt.position().board().toString()).contains("3.15 us");
  }
}
