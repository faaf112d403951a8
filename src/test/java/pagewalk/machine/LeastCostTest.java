package pagewalk.machine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import pagewalk.support.Puzzles;

class LeastCostTest {
  @Property(seed = "4")
  void agreesWithBruteForce(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 3) int frames,
      @ForAll @IntRange(max = 4) int writeCost) {
    References refs = Puzzles.refs(Puzzles.randomRefs(new Random(seed), 5, 12));
    assertThat(LeastCost.of(refs, frames, writeCost).orElseThrow().from(0, List.of()))
        .isEqualTo(bruteForce(refs, 0, Map.of(), frames, writeCost));
  }

  private static int bruteForce(
      References refs, int index, Map<Integer, Boolean> dirty, int frames, int writeCost) {
    if (index == refs.size()) {
      return 0;
    }
    int page = refs.page(index);
    Map<Integer, Boolean> next = new HashMap<>(dirty);
    next.merge(page, refs.isWrite(index), Boolean::logicalOr);
    if (next.size() <= frames) {
      return next.size() - dirty.size() + bruteForce(refs, index + 1, next, frames, writeCost);
    }
    int least = Integer.MAX_VALUE;
    for (int victim : dirty.keySet()) {
      Map<Integer, Boolean> without = new HashMap<>(next);
      int price = without.remove(victim) ? writeCost : 0;
      least = Math.min(least, 1 + price + bruteForce(refs, index + 1, without, frames, writeCost));
    }
    return least;
  }
}
