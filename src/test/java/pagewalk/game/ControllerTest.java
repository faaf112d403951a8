package pagewalk.game;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pagewalk.pack.Library;
import pagewalk.puzzle.Reply;
import pagewalk.save.Clocks;
import pagewalk.save.Journal;
import pagewalk.support.TestClock;

/** The rules that every front end shares, with time handed in. */
class ControllerTest {
  @TempDir Path saves;
  private final TestClock clock = new TestClock("2031-03-01T09:00:00Z", "UTC");

  private Game game() {
    return new Game(new Library(List.of()), new Journal(saves, Clocks.of(clock)));
  }

  private Controller exam() {
    Game game = game();
    return new Controller(
        game,
        game.exams().open(game.exams().plan(List.of("lru", "tlb"), 2, 5), OptionalLong.of(7)));
  }

  private Controller puzzle(String key) {
    Game game = game();
    return new Controller(game, game.open(game.find(key)));
  }

  private static Controller.Result playRightMove(Controller controller) {
    return controller.take(controller.session().position().hints().move());
  }

  @Test
  void anExamsClockRunsOnlyWhileItIsOpen() {
    Controller first = exam();
    assertThat(first.session().timeLeft()).contains("5:00 left");
    clock.advance(Duration.ofSeconds(51));
    assertThat(first.session().timeLeft()).contains("4:09 left");
    playRightMove(first);
    clock.advance(Duration.ofMillis(59_900));
    assertThat(first.take("quit").effect()).isEqualTo(Controller.Effect.QUIT);
    clock.advance(Duration.ofDays(1));
    assertThat(exam().session().timeLeft()).contains("3:10 left");
  }

  @Test
  void anAnswerAfterTheLastSecondIsNotTaken() {
    Controller exam = exam();
    clock.advance(Duration.ofSeconds(299));
    assertThat(playRightMove(exam).reply().verdict()).isEqualTo(Reply.Verdict.RECORDED);
    clock.advance(Duration.ofSeconds(1));
    assertThat(playRightMove(exam).reply().message()).startsWith("Time was up");
    assertThat(exam.session().attempt().isOver()).isTrue();
    assertThat(exam.session().secondsLeft()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"restart", "Restart puzzle", "clock 999", " CLOCK  1 ", "hint"})
  void aPlayerCannotTouchAnExamsClockOrGetHelp(String line) {
    Controller exam = exam();
    clock.advance(Duration.ofSeconds(100));
    Controller.Result result = exam.take(line);
    assertThat(result.effect()).isEqualTo(Controller.Effect.REPLIED);
    assertThat(result.reply().verdict()).isEqualTo(Reply.Verdict.UNREADABLE);
    assertThat(exam.session().secondsLeft()).contains(200L);
  }

  @Test
  void restartIsTheHandlersMoveInAKernelPuzzleAndTheGamesElsewhere() {
    Controller kernel = puzzle("fault-handler");
    assertThat(kernel.take("restart").effect()).isEqualTo(Controller.Effect.REPLIED);
    assertThat(kernel.take("restart puzzle").effect()).isEqualTo(Controller.Effect.RESTARTED);
    Controller evict = puzzle("first-steps");
    assertThat(evict.opening()).isNotEmpty();
    assertThat(playRightMove(evict).scenes()).isNotEmpty();
    assertThat(evict.opening()).isEmpty();
    assertThat(evict.take("undo").scenes()).isEmpty();
    assertThat(evict.take("restart").effect()).isEqualTo(Controller.Effect.RESTARTED);
    assertThat(evict.session().attempt().moves()).isEmpty();
  }

  @Test
  void savesAreDatedByTheClock() throws IOException {
    playRightMove(puzzle("first-steps"));
    assertThat(Files.readAllLines(saves.resolve("journal.jsonl")))
        .isNotEmpty()
        .allMatch(line -> line.contains("\"at\":\"2031-03-01T09:00:00Z\""));
  }
}
