package pagewalk.sim;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * The least cost still possible from any point of a string, where a fault costs 1 and a write-back
 * costs {@code writeCost}.
 *
 * <p>With free write-backs, Belady's rule finds it. Otherwise every choice is searched. A resident
 * page is known here only by its next use and its M bit, so states that differ in nothing else are
 * searched once.
 */
public final class LeastCost {
  /** The most states that a search may visit. It keeps loading a puzzle under a second. */
  public static final int MOST_STATES = 100_000;

  private final References references;
  private final int frameCount;
  private final int writeCost;
  private final Map<List<Integer>, Integer> searched = new ConcurrentHashMap<>();
  private int visited;

  private LeastCost(References references, int frameCount, int writeCost) {
    this.references = references;
    this.frameCount = frameCount;
    this.writeCost = writeCost;
  }

  /** Searches the string. Empty if that takes more than {@link #MOST_STATES} states. */
  public static Optional<LeastCost> of(References references, int frameCount, int writeCost) {
    LeastCost search = new LeastCost(references, frameCount, writeCost);
    search.from(0, List.of());
    return search.visited > MOST_STATES ? Optional.empty() : Optional.of(search);
  }

  /** The least cost of the references after the first {@code done}, starting from this memory. */
  public int from(int done, List<Resident> memory) {
    return writeCost == 0 ? furthestUse(done, memory) : finish(done, keys(memory), memory.size());
  }

  /** Belady's rule, with memory as the set of indexes at which its pages are next used. */
  private int furthestUse(int done, List<Resident> memory) {
    BitSet awaited = new BitSet(references.size() + 1);
    memory.forEach(page -> awaited.set(nextUse(page)));
    awaited.clear(references.size());
    // A page that is never used again is as good as a free frame.
    int free = frameCount - awaited.cardinality();
    int faults = 0;
    for (int index = done; index < references.size(); index++) {
      if (!awaited.get(index)) {
        faults++;
        if (free > 0) {
          free--;
        } else {
          awaited.clear(awaited.length() - 1);
        }
      }
      if (references.nextUse(index) < references.size()) {
        awaited.set(references.nextUse(index));
      } else {
        free++;
      }
    }
    return faults;
  }

  /** A victim for the next reference that loses nothing: the furthest used, then the oldest. */
  public Resident bestVictim(int done, List<Resident> memory) {
    Comparator<Resident> byCost =
        Comparator.comparingInt(
            victim -> writeCost == 0 ? 0 : evicting(victim.frame(), done, keys(memory)));
    return Collections.min(
        memory,
        byCost.thenComparingInt(victim -> -nextUse(victim)).thenComparingLong(Resident::loadedAt));
  }

  /** The index of a resident page's next use, or the string's size if there is none. */
  public int nextUse(Resident resident) {
    return references.nextUse((int) resident.usedAt() - 1);
  }

  private int[] keys(List<Resident> memory) {
    int[] keys = new int[frameCount];
    memory.forEach(page -> keys[page.frame()] = 2 * nextUse(page) + (page.dirty() ? 1 : 0));
    return keys;
  }

  private int keyAfter(int index) {
    return 2 * references.nextUse(index) + (references.isWrite(index) ? 1 : 0);
  }

  private int finish(int start, int[] keys, int startFilled) {
    int filled = startFilled;
    int cost = 0;
    for (int index = start; index < references.size(); index++) {
      int holder = Frames.NONE;

      for (int frame = 0; frame < filled; frame++) {
        holder = keys[frame] / 2 == index ? frame : holder;
      }
      if (holder != Frames.NONE) {
        keys[holder] = keyAfter(index) | (keys[holder] & 1);
      } else if (filled < frameCount) {
        keys[filled++] = keyAfter(index);
        cost++;
      } else {
        return cost + choose(index, keys);
      }
    }
    return cost;
  }

  private int choose(int index, int[] keys) {
    Arrays.sort(keys);
    List<Integer> state =
        IntStream.concat(IntStream.of(index), Arrays.stream(keys)).boxed().toList();
    Integer known = searched.get(state);
    if (known != null) {
      return known;
    }
    // Wide memories make each state dearer, so they count for more.
    visited += 1 + frameCount * frameCount / 32;
    int least = Integer.MAX_VALUE / 2;
    for (int frame = 0; frame < frameCount && visited <= MOST_STATES; frame++) {
      least = Math.min(least, evicting(frame, index, keys));
    }
    searched.put(state, least);
    return least;
  }

  private int evicting(int frame, int index, int[] keys) {
    int[] next = keys.clone();
    next[frame] = keyAfter(index);
    return 1 + (keys[frame] & 1) * writeCost + finish(index + 1, next, frameCount);
  }
}
