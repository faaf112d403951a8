package pagewalk.kinds.common;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The figures in the JSON result of a puzzle in which the player chose freely.
 *
 * @param rivals the cost of each rival policy, by its id
 */
public record FreePlayFigures(
    long faults, long writeBacks, int cost, Map<String, Integer> rivals, List<Choice> decisions) {
  /** One choice, and how much it added to the lowest possible total. */
  public record Choice(int step, @Nullable String move, @Nullable String evicted, int extra) {}
}
