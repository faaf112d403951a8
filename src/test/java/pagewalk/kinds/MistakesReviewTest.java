package pagewalk.kinds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pagewalk.generate.Generators;
import pagewalk.puzzle.Attempt;
import pagewalk.puzzle.Prompt;
import pagewalk.puzzle.Puzzle;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.Review;
import pagewalk.support.Puzzles;

/** A mistake is shown on the kind's own review, so that needs a board for every prompt's step. */
class MistakesReviewTest {
  static Stream<String> names() {
    return Stream.concat(Puzzles.builtIn().stream().map(Puzzle::key), Generators.topics().stream());
  }

  @ParameterizedTest
  @MethodSource("names")
  void aMistakeAtAnyPromptHasABoard(String name) {
    Puzzle puzzle =
        name.contains("/") ? Puzzles.builtIn(name) : Puzzles.of("'generator':'" + name + "'");
    Attempt attempt = new Attempt(puzzle, 0);
    while (!attempt.isOver()) {
      List<Prompt.Choice> choices = attempt.position().prompt().orElseThrow().choices();
      String right = attempt.position().hints().move();
      String other =
          choices.stream()
              .map(Prompt.Choice::move)
              .filter(move -> !move.equalsIgnoreCase(right))
              .findFirst()
              .orElse("97");
      Reply reply = attempt.play(other);
      if (reply.moved()) {
        attempt.play("undo");
      }
      assertThat(attempt.play(right).moved()).isTrue();
    }
    for (Review review : attempt.grade().reviews()) {
      for (Review.Moment moment : review.moments()) {
        assertThat(review.boardAt().apply(moment.step()).rows()).isNotEmpty();
      }
    }
  }

  @Test
  void aWrongTotalIsShownOverTheWholeRun() {
    Attempt attempt =
        Puzzles.after(Puzzles.policy("fifo", "1 2", 1, ",'ask':['total']"), "load", "evict 1");
    attempt.play("7");
    Review mistakes = Puzzles.finish(attempt).reviews().get(0);
    assertThat(mistakes.moments()).extracting(Review.Moment::place).containsExactly("the total");
    assertThat(mistakes.boardAt().apply(mistakes.moments().get(0).step()))
        .isEqualTo(mistakes.boardAt().apply(Review.OVERVIEW));
  }
}
