package pagewalk.machine.policy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import pagewalk.machine.Frames;

/**
 * Frames or pages from oldest to newest: a doubly linked ring over two arrays, which grow to fit.
 */
final class Order {
  private static final int ABSENT = -1;

  private int[] older = new int[0];
  private int[] newer = new int[0];

  /** In the ring, the newest item comes just before the oldest. */
  private int oldest = Frames.NONE;

  private int size;

  int size() {
    return size;
  }

  boolean contains(int item) {
    return item < older.length && older[item] != ABSENT;
  }

  /** The oldest, or {@link Frames#NONE}. */
  int oldest() {
    return oldest;
  }

  /** The newest, or {@link Frames#NONE}. */
  int newest() {
    return size == 0 ? Frames.NONE : older[oldest];
  }

  /** Returns the next newer item, or {@link Frames#NONE} after the newest. */
  int after(int item) {
    return newer[item] == oldest ? Frames.NONE : newer[item];
  }

  /** Returns the next newer item, wrapping from the newest to the oldest. */
  int following(int item) {
    return newer[item];
  }

  void makeNewest(int item) {
    if (item == oldest) {
      // The usual case on a fault: rotate the ring by one, without changing any link.
      oldest = newer[item];
      return;
    }
    if (item >= older.length) {
      grow(item);
    }
    remove(item);
    if (size++ == 0) {
      oldest = item;
      older[item] = item;
    }
    int newest = older[oldest];
    older[item] = newest;
    newer[item] = oldest;
    newer[newest] = item;
    older[oldest] = item;
  }

  private void grow(int item) {
    int known = older.length;
    older = Arrays.copyOf(older, Math.max(item + 1, known * 2));
    newer = Arrays.copyOf(newer, older.length);
    Arrays.fill(older, known, older.length, ABSENT);
  }

  /** Removes an item, and returns whether it was in the list. */
  boolean remove(int item) {
    if (!contains(item)) {
      return false;
    }
    int before = older[item];
    int after = newer[item];
    newer[before] = after;
    older[after] = before;
    older[item] = ABSENT;
    size--;
    if (item == oldest) {
      oldest = size == 0 ? Frames.NONE : after;
    }
    return true;
  }

  List<Integer> items() {
    return IntStream.iterate(oldest(), item -> item != Frames.NONE, this::after).boxed().toList();
  }

  /** For a list of frames: the page in each. */
  List<Integer> pagesIn(Frames frames) {
    return items().stream().map(frames::pageIn).toList();
  }
}
