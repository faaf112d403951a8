package pagewalk.machine.stream;

import java.util.Arrays;

/** Consecutive references from a trace. Pages are numbered from 0 in order of first use. */
public final class Batch {
  /** Each item is a page number shifted left by one, with the low bit set for a write. */
  private int[] items = new int[1024];

  private int size;

  public int size() {
    return size;
  }

  int page(int index) {
    return items[index] >>> 1;
  }

  boolean isWrite(int index) {
    return (items[index] & 1) != 0;
  }

  public void add(int page, boolean write) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    items[size++] = (page << 1) | (write ? 1 : 0);
  }

  public void addReads(int[] pages, int count) {
    if (size + count > items.length) {
      items = Arrays.copyOf(items, 2 * (size + count));
    }
    for (int i = 0; i < count; i++) {
      items[size + i] = pages[i] << 1;
    }
    size += count;
  }

  void clear() {
    size = 0;
  }
}
