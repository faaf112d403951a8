package pagewalk.kinds.kernel;

import java.util.List;
import pagewalk.machine.mmu.Slot;

/**
 * A page as the kernel knows it.
 *
 * @param pids the processes that have the page; with several, it is shared
 * @param protection what the processes may do, which their page-table entries may not match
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
