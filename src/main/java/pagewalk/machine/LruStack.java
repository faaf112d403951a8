package pagewalk.machine;

import java.util.Arrays;

/**
 * The LRU stack of every page so far, in which finding a page's depth takes logarithmic time.
 *
 * <p>Each use takes the next slot in a bit array, and a slot is live while it is its page's latest
 * use. A page's depth is the number of live slots at or after its own, counted with a Fenwick tree
 * over the full words. When the array fills, the live slots are compacted, so memory grows with the
 * number of pages and not of references.
 */
public final class LruStack {
  private static final int SLOTS_A_PAGE = 8;

  /** Each page's slot. Slot 0 is never used, and means none. */
  private int[] slotOf = new int[64];

  private long[] live = new long[4];
  private int[] tree = new int[live.length + 1];
  private int next = 1;
  private int pages;

  /**
   * Moves the page to the top, and returns its previous depth: 1 at the top, or {@link
   * StackDistances#INFINITE} on first use.
   */
  public int use(int page) {
    if (page >= slotOf.length) {
      slotOf = Arrays.copyOf(slotOf, Math.max(page + 1, 2 * slotOf.length));
    }
    int slot = slotOf[page];
    int depth = StackDistances.INFINITE;
    if (slot == 0) {
      pages++;
    } else if (slot == next - 1) {
      return 1;
    } else {
      depth = depthOf(page);
      live[slot >> 6] &= ~(1L << slot);
      if (slot >> 6 < next >> 6) {
        add(slot >> 6, -1);
      }
    }
    slotOf[page] = next;
    live[next >> 6] |= 1L << next;
    if ((++next & 63) == 0) {
      add((next >> 6) - 1, Long.bitCount(live[(next >> 6) - 1]));
      if (next >> 6 == live.length) {
        closeUp();
      }
    }
    return depth;
  }

  /** The depth of a page that has been used. */
  public int depthOf(int page) {
    int slot = slotOf[page];
    int deeper = Long.bitCount(live[slot >> 6] & ((1L << slot) - 1));
    for (int node = slot >> 6; node > 0; node &= node - 1) {
      deeper += tree[node];
    }
    return pages - deeper;
  }

  private void add(int word, int change) {
    for (int node = word + 1; node < tree.length; node += node & -node) {
      tree[node] += change;
    }
  }

  private void closeUp() {
    for (int page = 0; page < slotOf.length; page++) {
      slotOf[page] = slotOf[page] == 0 ? 0 : pages - depthOf(page) + 1;
    }
    live = new long[Math.max(live.length, pages / (Long.SIZE / SLOTS_A_PAGE) + 2)];
    tree = new int[live.length + 1];
    next = pages + 1;
    for (int slot = 1; slot < next; slot++) {
      live[slot >> 6] |= 1L << slot;
    }
    for (int word = 0; word < next >> 6; word++) {
      add(word, Long.bitCount(live[word]));
    }
  }
}
