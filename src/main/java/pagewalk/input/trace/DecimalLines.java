package pagewalk.input.trace;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Reads lines that hold one decimal and nothing else, eight digits at a time. */
final class DecimalLines {
  /** The most lines in one read. The JIT compiles short loops soonest. */
  static final int MOST = 64;

  /** This many decimal digits always fit in a long. */
  private static final int SAFE_DIGITS = 18;

  private static final long ZEROS = 0x3030303030303030L;
  private static final long PAST_NINES = 0x4646464646464646L;
  private static final long TOP_BITS = 0x8080808080808080L;

  private final byte[] bytes;
  private final ByteBuffer words;
  private final long[] values = new long[MOST];
  private int stop;

  /** The array must have eight spare bytes after the text. */
  DecimalLines(byte[] bytes) {
    this.bytes = bytes;
    words = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Reads up to {@code end} or a line of another form, and returns how many lines it read. */
  int read(int from, int end) {
    stop = from;
    int count = 0;
    while (count < MOST && stop < end) {
      int alike = readAlike(count, end);
      if (alike == count && !readOne(alike++, end)) {
        break;
      }
      count = alike;
    }
    return count;
  }

  /** Reads lines of the same length as the first. Knowing the length lets the CPU overlap them. */
  private int readAlike(int first, int end) {
    int start = stop;
    int digits = Long.numberOfTrailingZeros(nonDigits(word(start))) >>> 3;
    int unused = Long.SIZE - Byte.SIZE * digits;
    int last = digits == 0 ? first : Math.min(MOST, first + (end - start) / (digits + 1));
    int count = first;
    for (; count < last; count++) {
      long word = word(start);
      if (nonDigits(word) << unused != 0 || bytes[start + digits] != '\n') {
        break;
      }
      values[count] = valueOf(word << unused);
      start += digits + 1;
    }
    stop = start;
    return count;
  }

  private boolean readOne(int index, int end) {
    int at = stop;
    long value = 0;
    for (int digit = bytes[at] - '0'; digit >= 0 && digit <= 9; digit = bytes[++at] - '0') {
      value = 10 * value + digit;
    }
    int feed = bytes[at] == '\r' && at + 1 < end ? at + 1 : at;
    if (bytes[feed] != '\n' || at == stop || at - stop > SAFE_DIGITS) {
      return false;
    }
    values[index] = value;
    stop = feed + 1;
    return true;
  }

  private long word(int at) {
    return words.getLong(at);
  }

  /** Sets the top bit of non-digit bytes: those below '0' borrow, and those above '9' carry. */
  private static long nonDigits(long word) {
    return ((word - ZEROS) | (word + PAST_NINES)) & TOP_BITS;
  }

  /** Converts eight digits (first in the lowest byte) by combining pairs, fours, then all. */
  private static long valueOf(long digits) {
    long pairs = ((digits & 0x0F0F0F0F0F0F0F0FL) * (1 + (10 << 8))) >>> 8;
    long fours = ((pairs & 0x00FF00FF00FF00FFL) * (1 + (100 << 16))) >>> 16;
    return ((fours & 0x0000FFFF0000FFFFL) * (1 + (10_000L << 32))) >>> 32;
  }

  /** Returns the numbers that the last read found. */
  long[] values() {
    return values;
  }

  /** Where the last read stopped. */
  int stop() {
    return stop;
  }
}
