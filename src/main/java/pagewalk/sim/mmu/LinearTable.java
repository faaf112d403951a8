package pagewalk.sim.mmu;

import java.util.List;
import java.util.Map;

/** One linear page table for each process. A page that is not listed is not mapped. */
public record LinearTable(Map<Slot, Entry> entries) implements PageTable {
  @Override
  public Lookup lookup(int pid, long page) {
    Entry entry = entries.getOrDefault(new Slot(pid, page), Entry.INVALID);
    return new Lookup(List.of(new Read(0, page, entry.frame())), entry);
  }

  /** A process's listed pages, lowest first. */
  public List<Long> pages(int pid) {
    return entries.keySet().stream()
        .filter(slot -> slot.pid() == pid)
        .map(Slot::page)
        .sorted()
        .toList();
  }
}
