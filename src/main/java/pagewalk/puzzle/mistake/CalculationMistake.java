package pagewalk.puzzle.mistake;

import pagewalk.text.Text;

/** Misconceptions about times, rates and sizes, and about how to write a number. */
public enum CalculationMistake implements Mistake {
  OTHER_CONVENTION("access-time", "Working by another textbook's convention than the one stated."),
  ACCESS_UNCOUNTED("access-time", "Counting the table reads, but not the access itself."),
  RATES_SWAPPED("access-time", "Giving each of two rates to the other case."),
  TERM_DROPPED("access-time", "Leaving one case out of an average."),
  GIVENS_SWAPPED("access-time", "Putting one given figure in the place of another."),
  STEP_SKIPPED("access-time", "Stopping a step early, and giving an earlier result."),
  OFF_BY_ONE("table-size", "Counting one too many, or one too few."),
  EXPONENT_FOR_COUNT(
      "table-size", "Mixing up a number of bits and the number of things that they can name."),
  UNITS_MIXED("fault-rate", "Being out by 1000 between ms, us and ns."),
  MEMORY_IGNORED("fault-rate", "Forgetting that accesses which do not fault take time too."),
  BOUND_REVERSED("fault-rate", "Swapping \"at most\" and \"at least\"."),
  ENTRY_PER_BYTE("table-size", "Counting an entry for each byte, though one serves a whole page."),
  ENTRIES_FOR_BYTES("table-size", "Mixing up a table's entries and its bytes."),
  ROOT_FORGOTTEN("table-size", "Leaving the root table out of a multi-level page table's size."),
  PAGES_FOR_FRAMES(
      "table-size", "Giving an inverted table a row for each page, in place of each frame."),
  BITS_FOR_BYTES("table-size", "Mixing up bits and bytes."),
  WRONG_UNIT("table-size", "Giving the right figures in the wrong unit."),
  MISSING_UNIT("table-size", "Leaving out the unit."),
  TOO_ROUNDED("access-time", "Rounding away figures that matter."),
  RATE_OF_ALL("fault-rate", "Taking a share of TLB misses for a share of all accesses."),
  OFFSET_IN_NUMBER("bit-widths", "Counting the offset's bits as part of a page or frame number."),
  INDEX_IN_TAG("bit-widths", "Counting the set index as part of the tag."),
  WAYS_IGNORED("bit-widths", "Taking the number of entries for the number of sets."),
  FLAGS_FORGOTTEN("bit-widths", "Leaving an entry's flags out of its size."),
  WORDS_FOR_BYTES("bit-widths", "Giving each byte an address, where each word has one."),
  BEST_FOR_WORST("sparse-tables", "Swapping the cases of packed and of scattered pages."),
  HOST_WALKED_ONCE("nested-paging", "Walking the host's table once, and not for each guest table."),
  LAST_WALK_FORGOTTEN("nested-paging", "Leaving out the host's walk for the data's own address."),
  ROUNDED_DOWN(
      "fragmentation", "Rounding pages down, though a part of a page takes a whole frame."),
  USED_FOR_WASTED("fragmentation", "Giving the used part of the last page as its waste."),
  OPERAND_FORGOTTEN("minimum-frames", "Counting an operand's pointers, but not the operand."),
  INSTRUCTION_FORGOTTEN(
      "minimum-frames", "Counting the operands' pages, but not the instruction's.");

  private final Details details;

  CalculationMistake(String topic, String sentence) {
    details = new Details(Text.id(this), topic, sentence);
  }

  @Override
  public Details details() {
    return details;
  }
}
