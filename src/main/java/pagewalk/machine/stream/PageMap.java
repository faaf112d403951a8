package pagewalk.machine.stream;

import java.util.Arrays;

/**
 * Which pages were used when. Each page has a bit for each slice of time, and slices merge in pairs
 * whenever they run out, so the trace's length need not be known.
 */
public final class PageMap implements Pass.Sink {
  private static final int WORDS = 8;
  private static final int SLICES = WORDS * Long.SIZE;

  private long[] bits = new long[64 * WORDS];
  private int pages;
  private long now;

  /** Each slice covers {@code 1 << shift} references. */
  private int shift;

  @Override
  public void accept(Batch batch) {
    for (int i = 0; i < batch.size(); i++) {
      int page = batch.page(i);
      if (now >> shift == SLICES) {
        merge();
      }
      if (page == pages && ++pages > bits.length / WORDS) {
        bits = Arrays.copyOf(bits, Math.multiplyExact(2 * WORDS, pages));
      }
      int slice = (int) (now++ >> shift);
      bits[page * WORDS + (slice >> 6)] |= 1L << slice;
    }
  }

  private void merge() {
    shift++;
    for (int word = 0; word < pages * WORDS; word++) {
      int index = word % WORDS;
      long old = bits[word];
      bits[word] = 0;
      for (; old != 0; old &= old - 1) {
        int slice = (index * Long.SIZE + Long.numberOfTrailingZeros(old)) / 2;
        bits[word - index + (slice >> 6)] |= 1L << slice;
      }
    }
  }

  /** How many slices the trace fills. */
  public int slices() {
    return (int) ((now - 1) >> shift) + 1;
  }

  /** How many references come before a slice. */
  public long before(int slice) {
    return Math.min(now, (long) slice << shift);
  }

  /** Whether the page was used in a slice from {@code first} to {@code end}, exclusive. */
  public boolean isUsed(int page, int first, int end) {
    for (int slice = first; slice < end; slice++) {
      if ((bits[page * WORDS + (slice >> 6)] & (1L << slice)) != 0) {
        return true;
      }
    }
    return false;
  }
}
