package pagewalk.kinds.kernel;

import java.util.List;
import pagewalk.machine.mmu.Slot;

/**
 * A page as the kernel knows it.
 *
 * @param pids the processes that have it; with several, it is shared
 * @param protection what they may do, which is not always what their entries say
 */
record Page(
    int number,
    String name,
    List<Integer> pids,
    String protection,
    Origin origin,
    boolean copyOnWrite) {
  /** Where a page's bytes are when it is not in memory. */
  enum Origin {
    SWAP,
    ZERO,
    FILE
  }

  Slot slot(int pid) {
    return new Slot(pid, number);
  }
}
