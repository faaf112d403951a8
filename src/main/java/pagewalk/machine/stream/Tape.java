package pagewalk.machine.stream;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import pagewalk.machine.NextUses;
import pagewalk.machine.References;

/**
 * A whole trace in memory, at four bytes a reference, and four more once OPT needs the next uses.
 * It is stored in chunks, so growing never needs room for two copies.
 */
public final class Tape implements Pass.Sink {
  private static final int SHIFT = 16;
  private static final int PIECE = 1 << SHIFT;

  private final List<int[]> pieces = new ArrayList<>();
  private int[] last = new int[0];
  private int size;
  private int pages;

  /** Thrown for a trace whose references cannot be numbered with an int. */
  public static final class TooLong extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  @Override
  public void accept(Batch batch) {
    if (batch.size() > Integer.MAX_VALUE - PIECE - size) {
      throw new TooLong();
    }
    for (int i = 0; i < batch.size(); i++) {
      if ((size & (PIECE - 1)) == 0) {
        last = new int[PIECE];
        pieces.add(last);
      }
      last[size++ & (PIECE - 1)] = (batch.page(i) << 1) | (batch.isWrite(i) ? 1 : 0);
      pages = Math.max(pages, batch.page(i) + 1);
    }
  }

  /** Replays the trace from the start. */
  public Pass.Feed replay() {
    return new Pass.Feed() {
      private int at;

      @Override
      public boolean fill(Batch batch) {
        int count = Math.min(PIECE, size - at);
        int[] piece = count == 0 ? last : pieces.get(at >> SHIFT);
        for (int i = 0; i < count; i++) {
          batch.add(piece[i] >>> 1, (piece[i] & 1) != 0);
        }
        at += count;
        return at < size;
      }
    };
  }

  /** Works out every next use, in one pass backwards. */
  NextUses future() {
    int[] first = new int[pages];
    Arrays.fill(first, size);
    int[][] next = new int[pieces.size()][];
    for (int piece = next.length - 1; piece >= 0; piece--) {
      next[piece] = link(piece, first);
    }
    return new NextUses() {
      @Override
      public int size() {
        return size;
      }

      @Override
      public int nextUse(int index) {
        return next[index >> SHIFT][index & (PIECE - 1)];
      }

      @Override
      public int firstUse(int page) {
        return first[page];
      }
    };
  }

  private int[] link(int piece, int[] first) {
    int[] items = pieces.get(piece);
    int[] next = new int[Math.min(PIECE, size - piece * PIECE)];
    for (int i = next.length - 1; i >= 0; i--) {
      next[i] = first[items[i] >>> 1];
      first[items[i] >>> 1] = piece * PIECE + i;
    }
    return next;
  }

  /** The trace as a reference string, which can be played step by step. */
  public References references(IntFunction<String> names) {
    References.Builder builder = new References.Builder();
    for (int index = 0; index < size; index++) {
      int item = pieces.get(index >> SHIFT)[index & (PIECE - 1)];
      builder.add(names.apply(item >>> 1), (item & 1) != 0);
    }
    return builder.build();
  }
}
