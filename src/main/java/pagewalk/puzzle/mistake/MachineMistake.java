package pagewalk.puzzle.mistake;

import pagewalk.text.Text;

/** Misconceptions about raw PTEs, serviced faults, caches and reverse translation. */
public enum MachineMistake implements Mistake {
  FRAME_FROM_WRONG_BIT(
      "entry-formats",
      "Taking an entry's frame from the wrong bit, as by shifting 12 in place of 10."),
  FLAGS_KEPT("entry-formats", "Using a whole entry as an address, flags and all."),
  INDEX_NOT_SCALED(
      "entry-formats",
      "Adding an index to a table's address without scaling it by the entry's size."),
  WRONG_ENTRY_SIZE("entry-formats", "Scaling an index by another machine's size of entry."),
  BYTES_REVERSED("entry-formats", "Reading an entry's bytes in the other order."),
  BAD_ENTRY_USED(
      "risc-v", "Going on from an entry that is not valid, or that the hardware rejects."),
  LARGE_PAGE_AS_TABLE("large-pages", "Walking on from an entry that maps a large page."),
  SMALL_OFFSET_IN_LARGE_PAGE("large-pages", "Using only a small page's offset in a large page."),
  UPPER_RIGHTS_IGNORED(
      "user-and-kernel",
      "Checking only the last entry's permissions, where every level must allow an access."),
  MODE_IGNORED(
      "user-and-kernel",
      "Letting an access through without checking whether the page is for its mode."),
  RESTART_UNCOUNTED(
      "served-faults", "Leaving out the time of the access that is made again after a fault."),
  WRITE_BACK_UNCOUNTED("served-faults", "Leaving out the time to write a dirty victim back."),
  VIRTUAL_FOR_PHYSICAL(
      "tlb-and-cache",
      "Looking in the cache with the virtual address, in place of the physical one."),
  BLOCK_OFFSET_KEPT(
      "tlb-and-cache",
      "Taking a cache's set from the lowest bits, which are the offset in the block."),
  SET_BITS_IN_TAG("tlb-and-cache", "Keeping the set's bits in a cache's tag."),
  INVALID_LINE_HIT(
      "tlb-and-cache", "Calling it a hit when the tag matches but the line is not valid."),
  ALIAS_MISSED(
      "reverse-translation",
      "Stopping at one virtual address, though several pages can share a frame."),
  TRANSLATED_FORWARDS(
      "reverse-translation", "Translating a physical address as if it were a virtual one."),
  SIGN_NOT_EXTENDED(
      "reverse-translation",
      "Leaving an address's unused bits at 0, though they must copy its top bit.");

  private final Details details;

  MachineMistake(String topic, String sentence) {
    details = new Details(Text.id(this), topic, sentence);
  }

  @Override
  public Details details() {
    return details;
  }
}
