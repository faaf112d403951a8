package pagewalk.puzzle.mistake;

import pagewalk.text.Text;

/** Misconceptions about addresses, page tables, TLBs and segments. */
public enum TranslationMistake implements Mistake {
  SPLIT_OFF_BY_ONE("address-split", "Giving the offset one bit too many or too few."),
  FIELDS_SWAPPED("address-split", "Giving the page number for the offset, or the other way round."),
  PAGE_FROM_LOW_BITS("address-split", "Taking the page number from the low bits of the address."),
  PAGES_FROM_ONE("address-split", "Numbering pages from 1, though they start at 0."),
  WRONG_BASE("address-split", "Reading hex digits as decimal, or decimal ones as hex."),
  THOUSAND_FOR_K("address-split", "Taking K as 1000, though it is 1024."),
  OFFSET_DROPPED("linear-table", "Giving the start of the frame, and leaving the offset out."),
  FRAME_FOR_ADDRESS("linear-table", "Giving the frame's number where an address is asked for."),
  ADDRESS_AS_OFFSET(
      "linear-table", "Adding the whole virtual address to the frame, in place of its offset."),
  DECIMAL_DIGITS_JOINED("linear-table", "Writing the offset's decimal digits after the frame's."),
  FRAME_AFTER_OFFSET(
      "linear-table", "Putting the offset in the high bits, and the frame in the low."),
  TABLE_READ_BACKWARDS(
      "linear-table", "Looking for the page number in the table's column of frames."),
  FRAME_NOT_SHIFTED(
      "linear-table", "Adding the offset to the frame's number, and not to its first address."),
  PAGE_NOT_REPLACED(
      "linear-table", "Keeping the page number in the physical address, in place of the frame."),
  HEX_DIGITS_JOINED(
      "linear-table", "Joining hex digits when the offset is not a whole number of them."),
  PRESENT_IGNORED("entry-bits", "Using the frame of an entry whose page is not present."),
  UNMAPPED_AS_ABSENT("entry-bits", "Calling it a page fault when the page is not mapped at all."),
  ABSENT_AS_UNMAPPED("entry-bits", "Calling it a segfault when the page is only on disk."),
  PRESENCE_BEFORE_PROTECTION(
      "protection", "Checking presence first, though protection comes before it."),
  PROTECTION_IGNORED("protection", "Letting an access through without checking its permissions."),
  LEVELS_SWAPPED("multilevel-table", "Using one level's index in another level's table."),
  WHOLE_PAGE_AS_INDEX(
      "multilevel-table", "Indexing one level with more of the page number than its own bits."),
  VALID_BIT_KEPT("multilevel-table", "Taking a whole entry as the frame, valid bit and all."),
  MISS_AS_FAULT("tlb", "Calling a TLB miss a page fault, though the table may have the page."),
  STALE_TLB(
      "context-switch",
      "Trusting a TLB entry that has left, is out of date or is another process's."),
  WRONG_TLB("split-tlb", "Looking in the data TLB for an instruction, or the other way round."),
  ENTRIES_FOR_SETS(
      "tlb-sets", "Dividing by a TLB's entries to find the set, in place of its sets."),
  SET_FROM_OFFSET("tlb-sets", "Taking a TLB's set from the address, and not from the page number."),
  TAG_FOR_SET("tlb-sets", "Giving the tag where the set is asked for."),
  SET_FOR_TAG("tlb-sets", "Giving the set where the tag is asked for."),
  PAGE_AS_TAG("tlb-sets", "Taking the whole page number as the tag."),
  NEEDLESS_COPY("tlb-modified-bit", "Copying M back to a table that has nothing to learn from it."),
  PID_IGNORED("inverted-table", "Matching a page number without checking whose it is."),
  PAGE_AS_INDEX(
      "inverted-table", "Indexing an inverted table by page, though its rows are frames."),
  CHAIN_NOT_FOLLOWED("hashed-table", "Stopping at the first row of a hash chain."),
  SEGMENT_BITS_KEPT("segmentation", "Keeping the segment's bits in the offset."),
  LIMIT_INCLUSIVE("segmentation", "Allowing an offset equal to the limit, which is a size."),
  GROWTH_IGNORED("segmentation", "Counting up from the base of a segment that grows down.");

  private final Details details;

  TranslationMistake(String topic, String sentence) {
    details = new Details(Text.id(this), topic, sentence);
  }

  @Override
  public Details details() {
    return details;
  }
}
