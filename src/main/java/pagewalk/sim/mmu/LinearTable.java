package pagewalk.sim.mmu;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One linear page table for each process. Only the entries that were set take memory. */
public final class LinearTable {
  private record Slot(int pid, long page) {}

  private final Map<Slot, Entry> entries;

  public LinearTable() {
    entries = new HashMap<>();
  }

  /** A copy that changes by itself. */
  public LinearTable(LinearTable other) {
    entries = new HashMap<>(other.entries);
  }

  public Entry get(int pid, long page) {
    return entries.getOrDefault(new Slot(pid, page), Entry.INVALID);
  }

  /** Sets an entry, and says whether it had been set before. */
  public boolean put(int pid, long page, Entry entry) {
    return entries.put(new Slot(pid, page), entry) != null;
  }

  /** A process's pages whose entries were set, lowest first. */
  public List<Long> pages(int pid) {
    return entries.keySet().stream()
        .filter(slot -> slot.pid() == pid)
        .map(Slot::page)
        .sorted(Long::compareUnsigned)
        .toList();
  }
}
