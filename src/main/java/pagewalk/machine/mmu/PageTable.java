package pagewalk.machine.mmu;

import java.util.List;
import java.util.OptionalLong;

/**
 * Page tables of any shape. They never change: the {@link Mmu} keeps what is written to them,
 * unless they can give a new table that has it.
 */
public interface PageTable {
  /** Searches for a page as the hardware does. */
  Lookup lookup(int pid, long page);

  /** The pages that the table lists, in the table's order. A large page is listed once. */
  List<Slot> slots();

  /** With a page's R and M as given, if its entries are words that show them. */
  default PageTable marking(Slot slot, boolean referenced, boolean modified) {
    return this;
  }

  /** Whether a write sets M here even when there is a TLB, as on real hardware. */
  default boolean setsModifiedAtOnce() {
    return false;
  }

  /** Whether the table has an entry that could map this page. */
  default boolean canPlace(Slot slot) {
    return true;
  }

  /**
   * With a page that it {@link #canPlace can place} just brought into this frame, or just sent to
   * disk.
   */
  PageTable placing(Slot slot, OptionalLong frame);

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
