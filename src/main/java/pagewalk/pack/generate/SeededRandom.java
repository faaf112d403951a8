package pagewalk.pack.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The random numbers behind generated questions: SplitMix64, the same on every machine. */
public final class SeededRandom {
  private long state;

  public SeededRandom(long seed) {
    state = seed;
  }

  public long next() {
    state += 0x9E3779B97F4A7C15L;
    long mixed = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
    return mixed ^ (mixed >>> 31);
  }

  /** Returns a random number from {@code least} to {@code most}, inclusive. */
  public int between(int least, int most) {
    return least + (int) Long.remainderUnsigned(next(), most - least + 1L);
  }

  public boolean oneIn(int chances) {
    return between(1, chances) == 1;
  }

  public int pick(int... values) {
    return values[between(0, values.length - 1)];
  }

  public String pick(String... values) {
    return values[between(0, values.length - 1)];
  }

  public <T> T pick(List<T> items) {
    return items.get(between(0, items.size() - 1));
  }

  public <T> List<T> shuffled(List<T> items) {
    List<T> order = new ArrayList<>(items);
    for (int last = order.size() - 1; last > 0; last--) {
      Collections.swap(order, last, between(0, last));
    }
    return order;
  }

  /** {@code count} distinct numbers below a bound, in random order. */
  public List<Integer> distinct(int count, int bound) {
    Set<Integer> numbers = new LinkedHashSet<>();
    while (numbers.size() < count) {
      numbers.add(between(0, bound - 1));
    }
    return List.copyOf(numbers);
  }
}
