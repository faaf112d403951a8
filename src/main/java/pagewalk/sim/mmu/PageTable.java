package pagewalk.sim.mmu;

import java.util.List;
import java.util.OptionalLong;

/** Page tables of any shape. They never change: the {@link Mmu} keeps what is written to them. */
public interface PageTable {
  /** Searches for a page as the hardware does. */
  Lookup lookup(int pid, long page);

  /** A search: the memory that it read, in order, and the entry that it ended with. */
  record Lookup(List<Read> reads, Entry entry) {}

  /**
   * One read of memory.
   *
   * @param table the frame of the table that was read, if tables have frames
   * @param next the frame that the entry leads to, if it leads anywhere
   */
  record Read(long table, long index, OptionalLong next) {}
}
