package pagewalk.kinds.common;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What scripts are told of a puzzle in which the player chose freely.
 *
 * @param rivals the cost of each, by its policy's id
 */
public record FreePlayFigures(
    long faults, long writeBacks, int cost, Map<String, Integer> rivals, List<Choice> decisions) {
  /** One choice, and how much more than the least it made the total. */
  public record Choice(int step, @Nullable String move, @Nullable String evicted, int extra) {}
}
