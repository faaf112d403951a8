package pagewalk.machine.mmu;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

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

  @Override
  public List<Slot> slots() {
    return List.copyOf(entries.keySet());
  }

  /** A page that was not listed gets every permission. */
  @Override
  public LinearTable placing(Slot slot, OptionalLong frame) {
    Map<Slot, Entry> next = new LinkedHashMap<>(entries);
    Entry old = entries.get(slot);
    next.put(
        slot,
        new Entry(
            true, frame.isPresent(), old == null ? "rwx" : old.protection(), frame, false, false));
    return new LinearTable(Collections.unmodifiableMap(next));
  }
}
