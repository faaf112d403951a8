package pagewalk.input.trace;

import java.util.Arrays;
import pagewalk.text.InputException;
import pagewalk.text.Text;

/** Numbers 64-bit pages from 0 in order of first use: a hash table with linear probing. */
final class PageNumbers {
  private static final long GOLDEN = 0x9E3779B97F4A7C15L;

  /** Each slot holds a page's number plus one, or 0. At most a quarter are in use. */
  private int[] slots = new int[1 << 12];

  private int shift = Long.SIZE - 12;
  private long[] values = new long[slots.length / 4];
  private int size;

  /** {@link #numberOf} for many pages. The first loop has no branch, so cache misses overlap. */
  void numberAll(long[] pages, int count, int[] numbers) {
    for (int i = 0; i < count; i++) {
      numbers[i] = slots[(int) ((pages[i] * GOLDEN) >>> shift)] - 1;
    }
    for (int i = 0; i < count; i++) {
      if (numbers[i] < 0 || values[numbers[i]] != pages[i]) {
        numbers[i] = numberOf(pages[i]);
      }
    }
  }

  int numberOf(long value) {
    int slot = (int) ((value * GOLDEN) >>> shift);
    for (int held = slots[slot]; held != 0; held = slots[slot]) {
      if (values[held - 1] == value) {
        return held - 1;
      }
      slot = (slot + 1) & (slots.length - 1);
    }
    values[size++] = value;
    slots[slot] = size;
    if (size == values.length) {
      grow();
    }
    return size - 1;
  }

  private void grow() {
    if (slots.length == 1 << 30) {
      throw new InputException(
          "the trace has more than %s pages, the limit. Use a larger --page-size",
          Text.grouped(size));
    }
    values = Arrays.copyOf(values, 2 * size);
    slots = new int[2 * slots.length];
    shift--;
    for (int page = 0; page < size; page++) {
      int slot = (int) ((values[page] * GOLDEN) >>> shift);
      while (slots[slot] != 0) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] = page + 1;
    }
  }

  int size() {
    return size;
  }

  long value(int page) {
    return values[page];
  }
}
