package pagewalk.machine;

import java.util.List;
import java.util.stream.IntStream;

/**
 * How deep in the LRU stack each reference finds its page (Mattson and others, 1970). LRU with n
 * frames hits exactly when that is n or less, so one pass gives its faults at every size.
 */
public final class StackDistances {
  /** The distance of a page's first use. */
  public static final int INFINITE = Integer.MAX_VALUE;

  private StackDistances() {}

  /** Returns each reference's stack distance. The top of the stack is at distance 1. */
  public static List<Integer> of(References references) {
    LruStack stack = new LruStack();
    return IntStream.range(0, references.size())
        .mapToObj(index -> stack.use(references.page(index)))
        .toList();
  }
}
