package pagewalk.sim.mmu;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/**
 * A multilevel page table read from raw memory. An entry is written most significant byte first;
 * its top bit is valid and the rest is a frame. Memory that is not listed holds zeros.
 */
public record DumpTable(
    Levels levels, long root, Map<Long, List<Integer>> memory, Geometry geometry)
    implements PageTable {
  /** The same table, as the general model has it. */
  public RawTable raw() {
    Map<Long, Integer> bytes = new HashMap<>();
    memory.forEach(
        (frame, listed) ->
            IntStream.range(0, listed.size())
                .forEach(at -> bytes.put(geometry.join(frame, at), listed.get(at))));
    return new RawTable(
        Architecture.validThenFrame(geometry, levels),
        geometry.join(root, 0),
        new PhysicalMemory(bytes));
  }

  @Override
  public Lookup lookup(int pid, long page) {
    return raw().lookup(pid, page);
  }

  /** The physical address of an entry. */
  public long address(long table, long index) {
    return geometry.join(table, 0) + index * levels.entryBytes();
  }

  /** An entry as it stands in memory, valid bit and all. */
  public long word(long table, long index) {
    return raw().entry(0, geometry.join(table, 0), index).word();
  }

  /** The frame in an entry, if it is valid. */
  public OptionalLong frameIn(long word) {
    EntryFormat format = Architecture.validThenFrame(geometry, levels).format();
    return format.isSet(word, EntryFlag.VALID)
        ? OptionalLong.of(format.frame(word))
        : OptionalLong.empty();
  }
}
