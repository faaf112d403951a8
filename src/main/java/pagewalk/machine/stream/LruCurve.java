package pagewalk.machine.stream;

import java.util.Arrays;
import pagewalk.machine.LruStack;
import pagewalk.machine.StackDistances;

/**
 * LRU at every size of memory, in one pass. Faults come from stack distances. Write-backs come from
 * each page's dirty level, the smallest memory in which it is dirty (Thompson and Smith, 1989).
 */
public final class LruCurve implements Pass.Sink {
  private static final int CLEAN = 0;

  private final LruStack stack = new LruStack();
  private int[] dirtyFrom = new int[64];

  // Hits and write-backs by frame count. Until summed, entry n is the increase over n - 1.
  private long[] hits = new long[dirtyFrom.length + 1];
  private long[] writeBacks = new long[dirtyFrom.length + 1];
  private long references;
  private int pages;
  private boolean summed;

  @Override
  public void accept(Batch batch) {
    for (int i = 0; i < batch.size(); i++) {
      int page = batch.page(i);
      int depth = stack.use(page);
      if (depth == StackDistances.INFINITE) {
        addPage();
      } else {
        hits[depth]++;
        countWriteBacks(page, depth);
      }
      if (batch.isWrite(i)) {
        dirtyFrom[page] = 1;
      }
    }
    references += batch.size();
  }

  private void addPage() {
    if (++pages > dirtyFrom.length) {
      dirtyFrom = Arrays.copyOf(dirtyFrom, 2 * pages);
      hits = Arrays.copyOf(hits, dirtyFrom.length + 1);
      writeBacks = Arrays.copyOf(writeBacks, dirtyFrom.length + 1);
    }
  }

  /** Counts a write-back for each memory size below {@code depth} at which the page was dirty. */
  private void countWriteBacks(int page, int depth) {
    if (dirtyFrom[page] != CLEAN && dirtyFrom[page] < depth) {
      writeBacks[dirtyFrom[page]]++;
      writeBacks[depth]--;
      dirtyFrom[page] = depth;
    }
  }

  /** The counts with this many frames. Ask only once the trace has ended. */
  public Counts at(int frames) {
    if (!summed) {
      summed = true;
      for (int page = 0; page < pages; page++) {
        countWriteBacks(page, stack.depthOf(page));
      }
      for (int size = 1; size <= pages; size++) {
        hits[size] += hits[size - 1];
        writeBacks[size] += writeBacks[size - 1];
      }
    }
    int size = Math.min(frames, pages);
    long faults = references - hits[size];
    return new Counts(faults, hits[size], writeBacks[size], faults - size);
  }

  /** The fewest frames with which the only faults are compulsory misses. */
  public int enough() {
    int frames = pages;
    while (frames > 1 && at(frames - 1).faults() == pages) {
      frames--;
    }
    return frames;
  }
}
