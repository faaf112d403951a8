package pagewalk.sim.mmu;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/**
 * A multilevel page table read from raw memory. An entry is written most significant byte first;
 * its top bit is valid and the rest is a frame. Memory that is not listed holds zeros.
 */
public record DumpTable(
    Levels levels, long root, Map<Long, List<Integer>> memory, Geometry geometry)
    implements PageTable {
  @Override
  public Lookup lookup(int pid, long page) {
    List<Read> reads = new ArrayList<>();
    OptionalLong next = OptionalLong.of(root);
    while (next.isPresent() && reads.size() < levels.count()) {
      long table = next.getAsLong();
      long index = levels.index(page, reads.size());
      next = frameIn(word(table, index));
      reads.add(new Read(table, index, next));
    }
    return new Lookup(
        reads, next.isEmpty() ? Entry.INVALID : new Entry(true, true, "rwx", next, false, false));
  }

  /** The physical address of an entry. */
  public long address(long table, long index) {
    return geometry.join(table, 0) + index * levels.entryBytes();
  }

  /** An entry as it stands in memory, valid bit and all. */
  public long word(long table, long index) {
    long word = 0;
    for (int i = 0; i < levels.entryBytes(); i++) {
      word = (word << Byte.SIZE) | byteAt(address(table, index) + i);
    }
    return word;
  }

  /** The frame in an entry, if it is valid. */
  public OptionalLong frameIn(long word) {
    long valid = 1L << (levels.entryBytes() * Byte.SIZE - 1);
    return (word & valid) == 0 ? OptionalLong.empty() : OptionalLong.of(word & (valid - 1));
  }

  private int byteAt(long address) {
    List<Integer> bytes = memory.getOrDefault(geometry.page(address), List.of());
    return geometry.offset(address) < bytes.size() ? bytes.get((int) geometry.offset(address)) : 0;
  }
}
