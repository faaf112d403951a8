package pagewalk.kinds.common;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntSupplier;

/** The least costs that a search has found. Players on many threads share one. */
public final class Memo<S> {
  private final Map<S, Integer> costs = new ConcurrentHashMap<>();

  /** The cost from this state, searched for only if it is not yet known. */
  public int cost(S state, IntSupplier search) {
    // Not computeIfAbsent, which forbids the search to come back here.
    Integer known = costs.get(state);
    if (known == null) {
      known = search.getAsInt();
      costs.put(state, known);
    }
    return known;
  }
}
