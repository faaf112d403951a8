package pagewalk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pagewalk.game.daily.Daily;
import pagewalk.puzzle.Puzzle;
import pagewalk.puzzle.Solution;
import pagewalk.support.Jar;
import pagewalk.support.Puzzles;

class DailyIT {
  @TempDir Path saves;

  private static String moves(Puzzle puzzle) {
    return String.join("\n", Solution.of(puzzle).moves()) + "\n";
  }

  @Test
  void everyModeEndsOnTheLineOfTheFirstAttempt() {
    String line = "pagewalk 2025-03-06 · Shortest String · ★★☆ · 1 over par · played late";
    String best = moves(Daily.of(LocalDate.parse("2025-03-06")));
    Jar.run(saves, "", "settings", "course=ostep", "clockLoad=0");
    JsonObject daily =
        Jar.run(
                saves,
                best.strip() + " " + best.charAt(best.length() - 2) + "\n",
                "daily",
                "--date",
                "2025-03-06",
                "--json")
            .lastEvent()
            .getAsJsonObject("daily");
    assertThat(daily.get("line").getAsString()).isEqualTo(line);
    assertThat(daily.get("overPar").getAsInt()).isEqualTo(1);
    assertThat(Jar.run(saves, best, "daily", "--date", "2025-03-06", "--plain").out())
        .contains("3 of 3 stars")
        .endsWith(line + "\n");
    assertThat(Jar.run(saves, "daily 2025-03-06\n" + best, "--plain").out()).contains(line);
    assertThat(Jar.run(saves, "", "list").out()).doesNotContain("2025-03-06");
  }

  @Test
  void aBadDateIsExplained() {
    for (String date : List.of("2025-02-30", "6/3/2025")) {
      Jar.Result result = Jar.run(saves, "", "daily", "--date", date);
      assertThat(result.status()).isEqualTo(2);
      assertThat(result.err()).contains("--date: '" + date + "' is not a date");
    }
  }

  @Test
  void thePlainMenuSaysWhenARetryCannotAddAStar() {
    String won = moves(Puzzles.builtIn("first-steps/fog"));
    assertThat(Jar.run(saves, "quit\n", "--plain").out()).doesNotContain("cannot raise");
    Jar.run(saves, won, "play", "first-steps/fog", "--plain");
    assertThat(Jar.run(saves, "play first-steps/fog\n" + won + "undo\n", "--plain").out())
        .containsSubsequence("cannot add a star here", "you have all three", "Back at step");
  }
}
