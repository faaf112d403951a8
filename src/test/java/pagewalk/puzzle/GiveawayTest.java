package pagewalk.puzzle;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pagewalk.game.daily.Daily;
import pagewalk.pack.generate.Generator;
import pagewalk.pack.generate.Generators;
import pagewalk.puzzle.course.Conventions;
import pagewalk.support.Puzzles;
import pagewalk.ui.lines.BoardText;

/** What the game says, checked over built-in, generated and daily puzzles. */
class GiveawayTest {
  private static final Pattern FIGURE =
      Pattern.compile("(?<![\\w.^])(?:0x\\p{XDigit}+|\\d[\\d,]*\\d|\\d)(?:\\.\\d+)?\\b");
  private static final Pattern IDENTIFIER = Pattern.compile("\\b[a-z]{2,}[A-Z][a-z]+\\w*");

  private static Stream<Problem> problems() {
    Stream<Puzzle> daily =
        LocalDate.of(2027, 1, 1).datesUntil(LocalDate.of(2027, 2, 1)).map(Daily::of);
    return Stream.concat(
        Stream.concat(Puzzles.builtIn().stream(), daily).map(puzzle -> puzzle.draw(0).problem()),
        generated());
  }

  private static Stream<Problem> generated() {
    return Generators.topics().stream()
        .flatMap(
            topic ->
                IntStream.range(0, 2 * Generator.LEVELS)
                    .mapToObj(
                        seed ->
                            Generator.read(
                                Generators.of(topic)
                                    .orElseThrow()
                                    .question(
                                        seed,
                                        1 + seed % Generator.LEVELS,
                                        Conventions.STANDARD,
                                        ""))));
  }

  private static Set<String> figures(String text) {
    return FIGURE.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
  }

  /**
   * Plays a problem, and notes for each question whether a hint, a reply or a board has already
   * shown its answer. A figure that was there from the start tells nothing either way.
   */
  private static void play(Position position, BiConsumer<String, Boolean> shownEarly) {
    Set<String> given = new HashSet<>(figures(BoardText.of(position.board())));
    Set<String> told = new HashSet<>();
    while (position.prompt().isPresent()) {
      Prompt prompt = position.prompt().orElseThrow();
      Hints hints = position.hints();
      Set<String> answer = figures(hints.move());
      boolean picked =
          prompt.choices().stream().anyMatch(choice -> choice.move().contains(hints.move()));
      if (!picked
          && answer.size() == 1
          && answer.stream().allMatch(figure -> figure.length() > 1)
          && !given.containsAll(answer)) {
        shownEarly.accept(FIGURE.matcher(prompt.text()).replaceAll("N"), told.containsAll(answer));
      }
      given.addAll(answer);
      given.addAll(figures(prompt.progress() + " " + prompt.text()));
      hints.steps().forEach(hint -> told.addAll(figures(hint)));
      told.addAll(figures(position.play(position.moveOf(hints.move())).message()));
      Set<String> drawn = new HashSet<>(figures(BoardText.of(position.board())));
      drawn.removeAll(given);
      drawn.removeAll(told);
      // A board that brings a whole table singles out none of its figures.
      (drawn.size() > 3 ? given : told).addAll(drawn);
    }
  }

  /**
   * An answer may turn up early by chance, but not nearly every time that its question is asked.
   */
  @Test
  void nothingShowsALaterAnswer() {
    Map<String, List<Boolean>> early = new TreeMap<>();
    problems()
        .filter(Problem::countsMistakes)
        .forEach(
            problem ->
                play(
                    problem.start(),
                    (question, shown) ->
                        early.computeIfAbsent(question, any -> new ArrayList<>()).add(shown)));
    assertThat(early).hasSizeGreaterThan(50);
    early
        .values()
        .removeIf(
            times -> times.size() < 3 || Collections.frequency(times, true) < 0.75 * times.size());
    assertThat(early).isEmpty();
  }

  @Test
  void noReplyNamesTheStepThatIsAskedForNext() {
    Attempt attempt = new Attempt(Daily.of(LocalDate.of(2027, 1, 2)));
    for (String move : List.of("lfu", "hint", "hint", "hint", "opt")) {
      assertThat(attempt.play(move).message()).doesNotContain("12");
    }
    assertThat(attempt.position().hints().move()).isEqualTo("12");
  }

  @Test
  void noWorkedAnswerShowsAnIdentifier() {
    assertThat(
            generated()
                .flatMap(each -> each.examForm().stream())
                .flatMap(
                    sitting -> {
                      List<Question> parts = WorkedExample.solve(sitting);
                      return Stream.concat(
                          Stream.of(BoardText.of(sitting.board())),
                          parts.stream().map(part -> part.text() + " " + part.hints().steps()));
                    })
                .filter(text -> IDENTIFIER.matcher(text).find()))
        .isEmpty();
  }
}
