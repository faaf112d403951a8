package pagewalk.machine.mmu;

import java.util.List;
import java.util.OptionalLong;

/**
 * An immutable page table of any structure. The {@link Mmu} stores changed entries itself, unless
 * the table can return a copy that includes the change.
 */
public interface PageTable {
  /** Searches for a page as the hardware does. */
  Lookup lookup(int pid, long page);

  /** The pages that the table lists, in the table's order. A large page is listed once. */
  List<Slot> slots();

  /** Returns a copy with a page's R and M bits as given. Only a table of raw entries changes. */
  default PageTable marking(Slot slot, boolean referenced, boolean modified) {
    return this;
  }

  /** Whether a write sets M in the table even when there is a TLB, as on real hardware. */
  default boolean setsModifiedAtOnce() {
    return false;
  }

  /** Whether the table has an entry that could map this page. */
  default boolean canPlace(Slot slot) {
    return true;
  }

  /**
   * Returns a copy with the page in this frame, or on disk if none is given. The page must satisfy
   * {@link #canPlace}.
   */
  PageTable placing(Slot slot, OptionalLong frame);

  /** The result of a lookup: its memory reads, in order, and the final entry. */
  record Lookup(List<Read> reads, Entry entry) {}

  /**
   * One read of memory.
   *
   * @param table the frame of the table that was read, if tables have frames
   * @param next the frame that the entry leads to, if it leads anywhere
   */
  record Read(long table, long index, OptionalLong next) {}
}
