package pagewalk.kinds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import pagewalk.puzzle.Attempt;
import pagewalk.puzzle.Grade;
import pagewalk.puzzle.Reply;
import pagewalk.support.Puzzles;

class TrueSentencesTest {
  private static Attempt played(String key, String... moves) {
    return Puzzles.replay(Puzzles.builtIn(key), List.of(moves));
  }

  @Test
  void aSweepFromFrameZeroIsNamedOnlyIfItTakesThatPageOnThisBoard() {
    assertThat(played("real-programs/search-by-clock", "D", "H", "F").play("A").message())
        .doesNotContain("frame 0");
  }

  @Test
  void aHitDoesNotPromiseThatNothingLeaves() {
    assertThat(played("working-sets/window", "l", "l", "h").play("h").message())
        .contains("Page A drops out")
        .doesNotContain("nothing leaves");
  }

  @Test
  void aVictimChosenForBeingCleanIsSaidToBe() {
    Grade grade =
        played("beat-the-machine/spring-cleaning", "clean A", "B", "skip", "D", "E").grade();
    assertThat(grade.reviews().get(0).moments().get(3).text())
        .startsWith("Page D is clean")
        .endsWith("would have to be written back.");
  }

  @Test
  void mappingBeforeReadingIsAcceptedWithAWarning() {
    Reply reply = played("fault-handler/first-call", "take").play("map");
    assertThat(reply.moved()).isTrue();
    assertThat(reply.message()).contains("A real kernel fills the frame before it maps it");
    assertThat(played("fault-handler/first-call", "take", "read").play("map").message())
        .doesNotContain("real kernel");
  }

  @Test
  void aProcessThatFitsNowhereIsNotAskedWhereItGoes() {
    assertThat(played("segments/swap-out").position().prompt().orElseThrow().text())
        .doesNotContain("Where");
  }
}
