package pagewalk.sim;

import java.util.ArrayList;
import java.util.List;

/**
 * How deep in the LRU stack each reference finds its page (Mattson and others, 1970). LRU with n
 * frames hits exactly when that is n or less, so one pass gives its faults at every size.
 */
public final class StackDistances {
  /** The distance of a page's first use. */
  public static final int INFINITE = Integer.MAX_VALUE;

  private StackDistances() {}

  /** The top of the stack is at distance 1. */
  public static List<Integer> of(References references) {
    List<Integer> stack = new ArrayList<>();
    List<Integer> distances = new ArrayList<>();
    for (int index = 0; index < references.size(); index++) {
      int depth = stack.indexOf(references.page(index));
      distances.add(depth < 0 ? INFINITE : depth + 1);
      stack.add(0, depth < 0 ? references.page(index) : stack.remove(depth));
    }
    return List.copyOf(distances);
  }
}
