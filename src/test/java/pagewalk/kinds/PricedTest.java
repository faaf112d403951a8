package pagewalk.kinds;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import pagewalk.puzzle.Attempt;
import pagewalk.puzzle.Puzzle;
import pagewalk.puzzle.Solution;
import pagewalk.support.Puzzles;

class PricedTest {
  /** The cheapest way through, found by playing every move that the game offers. */
  private static int cheapest(Puzzle puzzle, List<String> moves) {
    Attempt attempt = Puzzles.replay(puzzle, moves);
    if (attempt.mistakes() > 0 || attempt.isOver()) {
      return attempt.mistakes() > 0
          ? Integer.MAX_VALUE
          : attempt.grade().figures().get("cost").getAsInt();
    }
    return attempt.position().prompt().orElseThrow().choices().stream()
        .mapToInt(
            choice ->
                cheapest(puzzle, Stream.concat(moves.stream(), Stream.of(choice.move())).toList()))
        .min()
        .orElseThrow();
  }

  @Property(seed = "31", tries = 25)
  void optIsTheCheapestOfAllPlaysAndTheExtrasAddUp(@ForAll long seed) {
    Random random = new Random(seed);
    String prices =
        List.of("'prepageCost':1", "'adviceCost':1,'idle':[2,4]", "'cleanCost':1,'idle':[2,3]")
            .get(random.nextInt(3));
    Puzzle puzzle =
        Puzzles.evict(
            Puzzles.randomRefs(random, 4, 6), 2, ",'faultCost':3,'writeCost':4," + prices);
    Attempt attempt = new Attempt(puzzle);
    while (!attempt.isOver()) {
      attempt.play(Puzzles.anyMove(attempt, random));
    }
    JsonObject figures = attempt.grade().figures();
    int opt = figures.getAsJsonObject("rivals").get("opt").getAsInt();
    assertThat(opt).isEqualTo(cheapest(puzzle, List.of()));
    assertThat(
            figures.getAsJsonArray("decisions").asList().stream()
                .mapToInt(each -> each.getAsJsonObject().get("extra").getAsInt())
                .sum())
        .isEqualTo(figures.get("cost").getAsInt() - opt);
  }

  @Property(seed = "32", tries = 50)
  void withNothingToBuyPricesOnlyScaleFreePlay(@ForAll long seed) {
    String refs = Puzzles.randomRefs(new Random(seed), 5, 14);
    JsonObject plain =
        Solution.of(Puzzles.evict(refs, 3, ",'writeCost':2"))
            .grade()
            .figures()
            .getAsJsonObject("rivals");
    JsonObject doubled =
        Solution.of(Puzzles.evict(refs, 3, ",'faultCost':2,'writeCost':4"))
            .grade()
            .figures()
            .getAsJsonObject("rivals");
    plain
        .keySet()
        .forEach(
            name ->
                assertThat(doubled.get(name).getAsInt()).isEqualTo(2 * plain.get(name).getAsInt()));
  }

  @Test
  void adviceThatWouldLoseDataIsAMistake() {
    assertThat(
            new Attempt(Puzzles.builtIn("beat-the-machine/a-word-to-the-wise"))
                .play("dontneed b")
                .diagnosis())
        .isEqualTo("dirty-dropped");
  }
}
