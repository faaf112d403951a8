package pagewalk.sim.policy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import pagewalk.sim.Frames;

/**
 * Frames or pages from oldest to newest: a doubly linked ring over two arrays, which grow to fit.
 */
final class Order {
  private static final int ABSENT = -1;

  // Item n is at n + 1, and place 0 joins the two ends.
  private int[] older = {0};
  private int[] newer = {0};
  private int size;

  int size() {
    return size;
  }

  boolean contains(int item) {
    return item + 1 < older.length && older[item + 1] != ABSENT;
  }

  /** The oldest, or {@link Frames#NONE}. */
  int oldest() {
    return newer[0] - 1;
  }

  /** The newest, or {@link Frames#NONE}. */
  int newest() {
    return older[0] - 1;
  }

  /** The next newer, or {@link Frames#NONE}. */
  int after(int item) {
    return newer[item + 1] - 1;
  }

  void makeNewest(int item) {
    int place = item + 1;
    if (place >= older.length) {
      int known = older.length;
      older = Arrays.copyOf(older, Math.max(place + 1, known * 2));
      newer = Arrays.copyOf(newer, older.length);
      Arrays.fill(older, known, older.length, ABSENT);
    }
    remove(item);
    older[place] = older[0];
    newer[place] = 0;
    newer[older[0]] = place;
    older[0] = place;
    size++;
  }

  /** Says whether it was there. */
  boolean remove(int item) {
    if (!contains(item)) {
      return false;
    }
    int place = item + 1;
    newer[older[place]] = newer[place];
    older[newer[place]] = older[place];
    older[place] = ABSENT;
    size--;
    return true;
  }

  List<Integer> items() {
    return IntStream.iterate(oldest(), item -> item != Frames.NONE, this::after).boxed().toList();
  }

  /** The pages, where the items are frames. */
  List<Integer> pagesIn(Frames frames) {
    return items().stream().map(frames::pageIn).toList();
  }
}
