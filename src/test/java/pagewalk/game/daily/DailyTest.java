package pagewalk.game.daily;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pagewalk.game.Coach;
import pagewalk.game.Game;
import pagewalk.game.Session;
import pagewalk.pack.Library;
import pagewalk.puzzle.Origin;
import pagewalk.puzzle.Puzzle;
import pagewalk.puzzle.Solution;
import pagewalk.save.Clocks;
import pagewalk.save.Journal;
import pagewalk.save.Tally;
import pagewalk.support.TestClock;

class DailyTest {
  private static final LocalDate MONDAY = LocalDate.parse("2027-01-04");

  @TempDir Path saves;
  private final TestClock clock = new TestClock("2027-01-04T12:00:00Z", "UTC");

  private Game game() {
    return new Game(new Library(List.of()), new Journal(saves, Clocks.of(clock)));
  }

  private String win(LocalDate date, String... first) {
    Game game = game();
    Session session = game.dailies().open(date);
    Stream.of(first).forEach(session::play);
    while (!session.attempt().isOver()) {
      session.play(session.position().hints().move());
    }
    return game.dailies().result(session.puzzle()).orElseThrow().line();
  }

  @Test
  void aYearOfDatesAreAllDifferentAndWonAtPar() {
    List<Puzzle> year = MONDAY.datesUntil(MONDAY.plusYears(1)).parallel().map(Daily::of).toList();
    for (Puzzle puzzle : year) {
      Solution solution = Solution.of(puzzle);
      assertThat(solution.grade().stars()).as(puzzle.key()).isEqualTo(3);
      assertThat(Theme.of(Daily.dateOf(puzzle).orElseThrow()).overPar(solution.grade()))
          .as(puzzle.key())
          .isZero();
      assertThat(solution.lines()).as(puzzle.key()).hasSizeBetween(1, 16);
      assertThat(puzzle.problem().appraise(solution).findings()).as(puzzle.key()).isEmpty();
    }
    assertThat(year.stream().map(DailyTest::problem)).doesNotHaveDuplicates();
  }

  private static String problem(Puzzle puzzle) {
    JsonObject json = puzzle.json().deepCopy();
    List.of("id", "title", "topics", "brief").forEach(json::remove);
    return json.toString();
  }

  @Test
  void aDateNamesOnePuzzleForGood() {
    String weeks =
        MONDAY
            .datesUntil(MONDAY.plusWeeks(4))
            .map(Daily::of)
            .map(DailyTest::problem)
            .collect(Collectors.joining("\n"));
    assertThat(UUID.nameUUIDFromBytes(weeks.getBytes(UTF_8)))
        .hasToString("0eef5642-c5d0-3880-baea-0adab2178302");
  }

  @Test
  void aStreakLastsUntilADayIsMissedAndCannotBeMended() {
    assertThat(win(MONDAY)).isEqualTo("pagewalk 2027-01-04 · Fewest Faults · ★★★ · par · streak 1");
    clock.advance(Duration.ofDays(1));
    assertThat(game().dailies().record().streak()).isEqualTo(1);
    assertThat(win(MONDAY.plusDays(1))).endsWith("streak 2");
    clock.advance(Duration.ofDays(2));
    assertThat(game().dailies().record().streak()).isZero();
    assertThat(win(MONDAY.plusDays(2))).endsWith("played late");
    assertThat(win(MONDAY.plusDays(3))).endsWith("streak 1");
    assertThat(win(MONDAY.plusDays(4))).endsWith("par · played early");
    clock.advance(Duration.ofDays(1));
    assertThat(game().dailies().record().isKept(MONDAY.plusDays(4))).isFalse();
    assertThat(win(MONDAY.plusDays(4))).endsWith("played early · streak 2");
  }

  @Test
  void theFirstFinishedAttemptCountsAlsoFromTheCache() {
    String first = win(MONDAY, "hint");
    assertThat(first).contains("★★☆");
    for (int again = 0; again < 16; again++) {
      assertThat(win(MONDAY)).isEqualTo(first);
    }
    assertThat(saves.resolve("journal.cache")).exists();
    assertThat(game().dailies().open(MONDAY).notes())
        .anyMatch(note -> note.contains("first result"));
  }

  @Test
  void theDayFollowsTheZoneThatWasSetAtTheTime() {
    win(MONDAY);
    Coach coach = game().coach();
    coach.save(coach.settings().with("zone", "Pacific/Kiritimati"));
    assertThat(game().dailies().record().today()).isEqualTo(MONDAY.plusDays(1));
    assertThat(win(MONDAY.plusDays(1))).endsWith("streak 2");
  }

  @Test
  void aDailyIsNoPackAndEarnsNoStarsOnTheMap() throws IOException {
    int packs = game().packs().size();
    win(MONDAY);
    Game game = game();
    assertThat(game.packs()).hasSize(packs).allMatch(pack -> game.stars(pack) == 0);
    Tally tally = new Tally(saves);
    tally.refresh();
    assertThat(tally.starsByPuzzle().keySet())
        .extracting(Tally.Played::origin)
        .containsExactly(Origin.DAILY);
  }
}
