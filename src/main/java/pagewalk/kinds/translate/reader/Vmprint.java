package pagewalk.kinds.translate.reader;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pagewalk.machine.mmu.Architecture;
import pagewalk.machine.mmu.PhysicalMemory;
import pagewalk.machine.mmu.RawTable;

/**
 * A page table that a kernel has printed.
 *
 * @param entries each by its physical address
 * @param notes what had to be assumed in reading it
 */
public record Vmprint(
    Architecture architecture, long root, Map<Long, Long> entries, List<String> notes) {
  public RawTable table() {
    Map<Long, Integer> bytes = new HashMap<>();
    entries.forEach(
        (address, word) -> bytes.putAll(PhysicalMemory.bytesOf(address, word, architecture)));
    return new RawTable(architecture, root, new PhysicalMemory(bytes));
  }
}
