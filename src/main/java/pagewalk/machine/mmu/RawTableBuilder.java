package pagewalk.machine.mmu;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongSupplier;
import java.util.function.LongUnaryOperator;

/**
 * Lays out a table of raw entries page by page, making the tables on the way as they are needed.
 */
public final class RawTableBuilder {
  private final Architecture architecture;
  private final long root;
  private final LongSupplier newTable;
  private final Map<Long, Long> words = new TreeMap<>(Long::compareUnsigned);

  /** {@code newTable} gives the physical address for each further table. */
  public RawTableBuilder(Architecture architecture, long root, LongSupplier newTable) {
    this.architecture = architecture;
    this.root = root;
    this.newTable = newTable;
  }

  /** The address of the entry at this level on the way to a virtual address. */
  public long entryAddress(long virtual, int level) {
    EntryFormat format = architecture.format();
    Geometry geometry = architecture.geometry();
    long table = root;
    if (level > 0) {
      long above = entryAddress(virtual, level - 1);
      table = geometry.join(format.frame(words.computeIfAbsent(above, address -> pointer())), 0);
    }
    return table
        + architecture.levels().index(geometry.page(virtual), level)
            * architecture.levels().entryBytes();
  }

  private long pointer() {
    EntryFormat format = architecture.format();
    long flags =
        architecture.checksEveryLevel()
            ? format.mask(EntryFlag.READ, EntryFlag.WRITE, EntryFlag.EXECUTE, EntryFlag.USER)
            : 0;
    return format.withFrame(
        flags | format.mask(EntryFlag.VALID, EntryFlag.PRESENT),
        architecture.geometry().page(newTable.getAsLong()));
  }

  /** Changes the entry at this level on the way to a virtual address. */
  public void change(long virtual, int level, LongUnaryOperator change) {
    long address = entryAddress(virtual, level);
    words.put(address, change.applyAsLong(words.getOrDefault(address, 0L)));
  }

  /** Each entry by its address, lowest first. */
  public Map<Long, Long> words() {
    return Collections.unmodifiableMap(words);
  }
}
