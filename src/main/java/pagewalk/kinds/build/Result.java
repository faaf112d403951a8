package pagewalk.kinds.build;

import java.util.List;
import java.util.Map;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Role;

/**
 * The outcome of running the program against a plan.
 *
 * @param cost what the goal counts. Lower is better, and after a failure it is meaningless
 * @param shares each region's part of the cost, by its name
 * @param access the first access that went wrong, such as "a write to heap[1]", or empty
 * @param explanation what that access did, and what it should have done
 * @param keys the settings that the failed access used
 */
record Result(
    int cost, Map<String, Integer> shares, String access, String explanation, List<String> keys) {
  static Result of(int cost) {
    return new Result(cost, Map.of(), "", "", List.of());
  }

  static Result of(Map<String, Integer> shares) {
    int cost = shares.values().stream().mapToInt(Integer::intValue).sum();
    return new Result(cost, shares, "", "", List.of());
  }

  static Result failed(String access, String explanation, String... keys) {
    return new Result(0, Map.of(), access, explanation, List.of(keys));
  }

  boolean works() {
    return access.isEmpty();
  }

  /** How to draw a setting: as bad if the failed access went through it. */
  Role role(String key) {
    return keys.contains(key) ? Role.BAD : Role.PLAIN;
  }

  /** A region's part of the cost, or a blank if no run has counted it. */
  Cell share(Region region) {
    return Cell.of(shares.isEmpty() ? "" : String.valueOf(shares.getOrDefault(region.name(), 0)));
  }
}
