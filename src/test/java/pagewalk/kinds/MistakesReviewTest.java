package pagewalk.kinds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pagewalk.pack.generate.Generator;
import pagewalk.pack.generate.Generators;
import pagewalk.puzzle.Attempt;
import pagewalk.puzzle.Prompt;
import pagewalk.puzzle.Puzzle;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.Review;
import pagewalk.support.Puzzles;

/** A mistake is shown on the kind's own review, so that needs a board for every prompt's step. */
class MistakesReviewTest {
  private static final List<String> GUESSES =
      List.of(
          "97",
          "0",
          "1",
          "2",
          "3",
          "5",
          "1 2",
          "a",
          "97 ns",
          "97%",
          "1100",
          "1111",
          "11111",
          "111111",
          "11111111");

  static Stream<Named<Puzzle>> puzzles() {
    Stream<Named<Puzzle>> generated =
        Generators.topics().stream()
            .flatMap(
                topic ->
                    IntStream.rangeClosed(1, Generator.LEVELS)
                        .mapToObj(
                            level ->
                                Named.of(
                                    topic + " " + level,
                                    Puzzles.of("'generator':'" + topic + "','level':" + level))));
    return Stream.concat(
        Puzzles.builtIn().stream().map(puzzle -> Named.of(puzzle.key(), puzzle)), generated);
  }

  @ParameterizedTest
  @MethodSource("puzzles")
  void aMistakeAtAnyPromptHasABoard(Puzzle puzzle) {
    Attempt attempt = new Attempt(puzzle);
    while (!attempt.isOver()) {
      Prompt prompt = attempt.position().prompt().orElseThrow();
      String right = attempt.position().hints().move();
      List<Reply.Verdict> verdicts = tryToErr(attempt, prompt, right);
      Reply reply = attempt.play(right);
      assertThat(reply.moved()).isTrue();
      // Every choice has been tried, but a typed answer is covered only if some guess was wrong.
      if (reply.verdict() == Reply.Verdict.RIGHT && isTyped(prompt)) {
        assertThat(verdicts).as(prompt.text()).contains(Reply.Verdict.MISTAKE);
      }
    }
    for (Review review : attempt.grade().reviews()) {
      assertThat(review.moments()).noneMatch(moment -> moment.mark().text().isEmpty());
      Stream.concat(Stream.of(Review.OVERVIEW), review.moments().stream().map(Review.Moment::step))
          .distinct()
          .map(review.boardAt()::apply)
          // Printing a board makes the cells that are otherwise left until they are drawn.
          .forEach(board -> assertThat(board.toString()).contains("title="));
    }
  }

  private static boolean isTyped(Prompt prompt) {
    return prompt.radix() > 0 || prompt.choices().isEmpty();
  }

  /** Tries the other choices, and then guesses, until one is a mistake. */
  private static List<Reply.Verdict> tryToErr(Attempt attempt, Prompt prompt, String right) {
    List<Reply.Verdict> verdicts = new ArrayList<>();
    Stream<String> guesses = isTyped(prompt) ? GUESSES.stream() : Stream.empty();
    for (String move :
        Stream.concat(prompt.choices().stream().map(Prompt.Choice::move), guesses)
            .filter(each -> !each.equalsIgnoreCase(right))
            .toList()) {
      Reply reply = attempt.play(move);
      verdicts.add(reply.verdict());
      if (reply.moved()) {
        attempt.play("undo");
      } else if (reply.verdict() == Reply.Verdict.MISTAKE) {
        break;
      }
    }
    return verdicts;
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
