package pagewalk.kinds.question.calc;

import static pagewalk.kinds.question.calc.Formulas.BYTE;
import static pagewalk.kinds.question.calc.Formulas.ONE;
import static pagewalk.kinds.question.calc.Formulas.ZERO;
import static pagewalk.kinds.question.calc.Formulas.ceil;
import static pagewalk.kinds.question.calc.Formulas.floor;
import static pagewalk.kinds.question.calc.Formulas.log;
import static pagewalk.kinds.question.calc.Formulas.max;
import static pagewalk.kinds.question.calc.Formulas.mod;
import static pagewalk.kinds.question.calc.Formulas.power;
import static pagewalk.kinds.question.calc.Variable.ADDRESS;
import static pagewalk.kinds.question.calc.Variable.ADDRESS_BITS;
import static pagewalk.kinds.question.calc.Variable.BLOCK_BITS;
import static pagewalk.kinds.question.calc.Variable.BLOCK_SIZE;
import static pagewalk.kinds.question.calc.Variable.CACHE_INDEX_BITS;
import static pagewalk.kinds.question.calc.Variable.CACHE_SETS;
import static pagewalk.kinds.question.calc.Variable.CACHE_SIZE;
import static pagewalk.kinds.question.calc.Variable.CACHE_TAG_BITS;
import static pagewalk.kinds.question.calc.Variable.CACHE_WAYS;
import static pagewalk.kinds.question.calc.Variable.COLOURS;
import static pagewalk.kinds.question.calc.Variable.FEWEST_FRAMES;
import static pagewalk.kinds.question.calc.Variable.FRAME;
import static pagewalk.kinds.question.calc.Variable.FRAMES;
import static pagewalk.kinds.question.calc.Variable.FRAME_BITS;
import static pagewalk.kinds.question.calc.Variable.GUEST_LEVELS;
import static pagewalk.kinds.question.calc.Variable.HOST_LEVELS;
import static pagewalk.kinds.question.calc.Variable.HOST_READS;
import static pagewalk.kinds.question.calc.Variable.INDIRECT;
import static pagewalk.kinds.question.calc.Variable.INSTRUCTION_PAGES;
import static pagewalk.kinds.question.calc.Variable.LARGEST_SEGMENT;
import static pagewalk.kinds.question.calc.Variable.LEVELS;
import static pagewalk.kinds.question.calc.Variable.MEMORY;
import static pagewalk.kinds.question.calc.Variable.NESTED_READS;
import static pagewalk.kinds.question.calc.Variable.OFFSET;
import static pagewalk.kinds.question.calc.Variable.OFFSET_BITS;
import static pagewalk.kinds.question.calc.Variable.OPERANDS;
import static pagewalk.kinds.question.calc.Variable.OPERAND_BYTES;
import static pagewalk.kinds.question.calc.Variable.OPERAND_PAGES;
import static pagewalk.kinds.question.calc.Variable.PAGE;
import static pagewalk.kinds.question.calc.Variable.PAGES;
import static pagewalk.kinds.question.calc.Variable.PAGE_BITS;
import static pagewalk.kinds.question.calc.Variable.PAGE_SIZE;
import static pagewalk.kinds.question.calc.Variable.PHYSICAL;
import static pagewalk.kinds.question.calc.Variable.PHYSICAL_BITS;
import static pagewalk.kinds.question.calc.Variable.PID_BITS;
import static pagewalk.kinds.question.calc.Variable.PROCESSES;
import static pagewalk.kinds.question.calc.Variable.PROCESS_PAGES;
import static pagewalk.kinds.question.calc.Variable.PROCESS_SIZE;
import static pagewalk.kinds.question.calc.Variable.REACH;
import static pagewalk.kinds.question.calc.Variable.REACH_WORDS;
import static pagewalk.kinds.question.calc.Variable.SEGMENT_BITS;
import static pagewalk.kinds.question.calc.Variable.TLB_BYTES;
import static pagewalk.kinds.question.calc.Variable.TLB_ENTRIES;
import static pagewalk.kinds.question.calc.Variable.TLB_ENTRY_BITS;
import static pagewalk.kinds.question.calc.Variable.TLB_FLAG_BITS;
import static pagewalk.kinds.question.calc.Variable.TLB_INDEX_BITS;
import static pagewalk.kinds.question.calc.Variable.TLB_SET;
import static pagewalk.kinds.question.calc.Variable.TLB_SETS;
import static pagewalk.kinds.question.calc.Variable.TLB_TAG;
import static pagewalk.kinds.question.calc.Variable.TLB_TAG_BITS;
import static pagewalk.kinds.question.calc.Variable.TLB_TAG_START;
import static pagewalk.kinds.question.calc.Variable.TLB_WAYS;
import static pagewalk.kinds.question.calc.Variable.VIRTUAL_SIZE;
import static pagewalk.kinds.question.calc.Variable.WASTE;
import static pagewalk.kinds.question.calc.Variable.WORD_BYTES;

import java.util.ArrayList;
import java.util.List;
import pagewalk.puzzle.mistake.SumMistake;
import pagewalk.puzzle.mistake.TranslationMistake;

/** The relations of addresses, TLBs, caches, segments, nested tables and instructions. */
final class SizeRelations {
  private static final String NAMING = "n bits can name 2^n things.";
  private static final String SPLIT = "An address is a page or frame number, and then the offset.";
  private static final String OFFSET_KEPT = "That leaves the offset's bits in the number.";

  private SizeRelations() {}

  /** The bytes that addresses of so many bits can reach. */
  private static Formula bytes(Formula bits, Givens givens) {
    return givens.hasAny(WORD_BYTES) ? power(bits).times(WORD_BYTES) : power(bits);
  }

  private static Formula addressesIn(Formula size, Givens givens) {
    return givens.hasAny(WORD_BYTES) ? size.over(WORD_BYTES) : size;
  }

  /** A relation between bits and bytes, which depends on what one address names. */
  private static Relation addressed(
      Variable target, Formula formula, Formula byByte, Givens givens) {
    Relation relation = Relation.of(target, formula, "n bits make 2^n addresses.");
    return givens.hasAny(WORD_BYTES)
        ? relation.slip(
            byByte,
            SumMistake.WORDS_FOR_BYTES,
            "That gives each byte an address, but here each word has one.")
        : relation.stating("An address names a byte.");
  }

  static void addresses(Model model, Givens givens) {
    model.add(
        addressed(OFFSET_BITS, log(addressesIn(PAGE_SIZE, givens)), log(PAGE_SIZE), givens)
            .slip(
                log(addressesIn(PAGE_SIZE, givens)).minus(ONE),
                TranslationMistake.SPLIT_OFF_BY_ONE,
                "That makes the offset one bit too short.")
            .slip(
                log(addressesIn(PAGE_SIZE, givens)).plus(ONE),
                TranslationMistake.SPLIT_OFF_BY_ONE,
                "That makes the offset one bit too long."));
    space(model, givens, ADDRESS_BITS, VIRTUAL_SIZE, PAGE_BITS, PAGES);
    space(model, givens, PHYSICAL_BITS, MEMORY, FRAME_BITS, FRAMES);
    // Bits are rounded up, so they settle a count only where nothing else does.
    model.assume(
        Relation.of(PAGES, power(PAGE_BITS), NAMING)
            .slip(
                power(ADDRESS_BITS),
                SumMistake.ENTRY_PER_BYTE,
                "That counts addresses, and not pages."),
        Relation.of(FRAMES, power(FRAME_BITS), NAMING),
        addressed(VIRTUAL_SIZE, bytes(ADDRESS_BITS, givens), power(ADDRESS_BITS), givens),
        addressed(MEMORY, bytes(PHYSICAL_BITS, givens), power(PHYSICAL_BITS), givens));
    Formula span = addressesIn(PAGE_SIZE, givens);
    model.add(
        Relation.of(PAGE, floor(ADDRESS.over(span)), "Divide by the page size, and round down.")
            .slip(
                floor(ADDRESS.over(span)).plus(ONE),
                TranslationMistake.PAGES_FROM_ONE,
                "Pages are numbered from 0, so round down."));
    model.add(
        Relation.of(
            ADDRESS,
            PAGE.times(span).plus(OFFSET),
            "An address is the start of its page, plus the offset."));
    model.add(
        Relation.of(
                PHYSICAL,
                FRAME.times(span).plus(OFFSET),
                "The frame takes the page's place, and the offset stays.")
            .slip(
                FRAME.times(span), TranslationMistake.OFFSET_DROPPED, "That leaves out the offset.")
            .slip(
                FRAME.plus(OFFSET),
                TranslationMistake.FRAME_NOT_SHIFTED,
                "That takes the frame's number for its address."));
    model.add(FRAME, floor(PHYSICAL.over(span)), "Divide by the page size, and round down.");
    bounds(model, givens);
    model.add(
        Relation.of(PROCESS_PAGES, ceil(PROCESS_SIZE.over(PAGE_SIZE)), "Round up to whole pages.")
            .slip(
                floor(PROCESS_SIZE.over(PAGE_SIZE)),
                SumMistake.ROUNDED_DOWN,
                "A part of a page still takes a whole one."));
    model.add(
        Relation.of(
                WASTE,
                PROCESS_PAGES.times(PAGE_SIZE).minus(PROCESS_SIZE),
                "Take what was asked for from what was given.")
            .slip(
                mod(PROCESS_SIZE, PAGE_SIZE),
                SumMistake.USED_FOR_WASTED,
                "That is the part of the last page that is used."));
  }

  /** What has to lie within what. */
  private static void bounds(Model model, Givens givens) {
    model.limit(OFFSET.plus(ONE), addressesIn(PAGE_SIZE, givens), "an offset lies within its page");
    model.limit(PAGE.plus(ONE), power(PAGE_BITS), "a page number fits in its bits");
    model.limit(FRAME.plus(ONE), power(FRAME_BITS), "a frame number fits in its bits");
    model.limit(PAGE.plus(ONE), PAGES, "a page lies within the address space");
    model.limit(FRAME.plus(ONE), FRAMES, "a frame lies within memory");
    model.limit(ADDRESS.plus(ONE), power(ADDRESS_BITS), "an address fits in its bits");
    model.limit(PHYSICAL.plus(ONE), power(PHYSICAL_BITS), "an address fits in its bits");
    model.limit(
        ADDRESS.plus(ONE),
        addressesIn(VIRTUAL_SIZE, givens),
        "an address lies within the address space");
    model.limit(PHYSICAL.plus(ONE), addressesIn(MEMORY, givens), "an address lies within memory");
    String outside = "the address is outside the process, which starts at address 0";
    model.limit(ADDRESS.plus(ONE), addressesIn(PROCESS_SIZE, givens), outside);
    model.limit(PAGE.plus(ONE), PROCESS_PAGES, outside);
    String fits = "a process fits in its address space";
    model.limit(PROCESS_SIZE, VIRTUAL_SIZE, fits);
    model.limit(PROCESS_SIZE, bytes(ADDRESS_BITS, givens), fits);
    model.limit(PROCESS_PAGES, PAGES, fits);
    model.limit(PROCESS_PAGES, power(PAGE_BITS), fits);
    model.limit(WASTE.plus(ONE), PAGE_SIZE, "less than one page is wasted");
  }

  private static void space(
      Model model,
      Givens givens,
      Variable bits,
      Variable size,
      Variable numberBits,
      Variable count) {
    model.add(addressed(bits, ceil(log(addressesIn(size, givens))), ceil(log(size)), givens));
    model.add(
        Relation.of(numberBits, bits.minus(OFFSET_BITS), SPLIT)
            .slip(bits, SumMistake.OFFSET_IN_NUMBER, OFFSET_KEPT));
    model.add(numberBits, ceil(log(count)), NAMING);
    model.add(
        count, size.over(PAGE_SIZE), "Pages and frames are all of one size, and fill their space.");
  }

  static void others(Model model, Givens givens) {
    tlbSets(model);
    tlbEntries(model, givens);
    cache(model, givens);
    model.add(
        addressed(
            LARGEST_SEGMENT,
            bytes(ADDRESS_BITS.minus(SEGMENT_BITS), givens),
            power(ADDRESS_BITS.minus(SEGMENT_BITS)),
            givens));
    model.limit(SEGMENT_BITS, ADDRESS_BITS, "the segment number is part of the address");
    nested(model, givens);
    model.add(
        Relation.of(
                OPERAND_PAGES,
                ceil(OPERAND_BYTES.minus(ONE).over(PAGE_SIZE)).plus(ONE),
                "At worst, its first byte is the last of a page.")
            .stating("An operand may start at any byte.")
            .slip(
                ceil(OPERAND_BYTES.over(PAGE_SIZE)),
                SumMistake.OFF_BY_ONE,
                "That holds only if it starts where a page does."));
    Formula each =
        givens.hasAny(INDIRECT) || givens.hasAny(FEWEST_FRAMES)
            ? INDIRECT.plus(OPERAND_PAGES)
            : OPERAND_PAGES;
    Relation frames =
        Relation.of(
                FEWEST_FRAMES,
                INSTRUCTION_PAGES.plus(OPERANDS.times(each)),
                "Every page that one instruction touches must be in memory at once.")
            .slip(
                OPERANDS.times(each),
                SumMistake.INSTRUCTION_FORGOTTEN,
                "The instruction has to be in memory too.")
            .slip(
                INSTRUCTION_PAGES.plus(OPERANDS.times(INDIRECT)),
                SumMistake.OPERAND_FORGOTTEN,
                "That reaches the pointers, but not the operands.");
    model.add(
        each == OPERAND_PAGES ? frames : frames.stating("No pointer crosses a page boundary."));
    model.add(
        PROCESSES, floor(FRAMES.over(FEWEST_FRAMES)), "Share out the frames, and round down.");
  }

  private static void tlbSets(Model model) {
    model.add(REACH, TLB_ENTRIES.times(PAGE_SIZE), "Each entry of a TLB covers one page.");
    model.add(
        Relation.of(REACH_WORDS, REACH.over(WORD_BYTES), "Each word has one address.")
            .slip(
                REACH,
                SumMistake.WORDS_FOR_BYTES,
                "That counts bytes, but here each word has one address."));
    model.add(
        Relation.of(TLB_SETS, TLB_ENTRIES.over(TLB_WAYS), "Each set has one entry for each way.")
            .slip(TLB_ENTRIES, SumMistake.WAYS_IGNORED, "That makes each entry a set of its own."));
    model.add(TLB_INDEX_BITS, log(TLB_SETS), "The index picks a set, and n bits can name 2^n.");
    model.add(
        Relation.of(
                TLB_TAG_BITS,
                PAGE_BITS.minus(TLB_INDEX_BITS),
                "The tag is the page number without the set index.")
            .slip(PAGE_BITS, SumMistake.INDEX_IN_TAG, "That keeps the set index in the tag."));
    model.add(
        Relation.of(
                TLB_TAG_START,
                OFFSET_BITS.plus(TLB_INDEX_BITS),
                "From the bottom come the offset, the set index and the tag.")
            .stating("The lowest bit is bit 0.")
            .slip(OFFSET_BITS, SumMistake.INDEX_IN_TAG, "That keeps the set index in the tag."));
    String lowBits = "The page number's low bits pick the set.";
    model.add(
        Relation.of(
                TLB_SET,
                mod(PAGE, TLB_SETS),
                "Divide the page number by the sets, and take the remainder.")
            .stating(lowBits)
            .slip(
                mod(PAGE, TLB_ENTRIES),
                SumMistake.WAYS_IGNORED,
                "That makes each entry a set of its own."));
    model.add(
        Relation.of(
                PAGE,
                TLB_TAG.times(TLB_SETS).plus(TLB_SET),
                "A page number is the tag, and then the set index.")
            .stating(lowBits));
    model.limit(TLB_SET.plus(ONE), TLB_SETS, "sets are numbered from 0");
    model.limit(TLB_TAG.plus(ONE), power(TLB_TAG_BITS), "a tag fits in its bits");
  }

  private static void tlbEntries(Model model, Givens givens) {
    Formula mapping = TLB_TAG_BITS.plus(FRAME_BITS);
    model.add(
        Relation.of(
                TLB_ENTRY_BITS,
                mapping.plus(PID_BITS).plus(TLB_FLAG_BITS),
                "An entry has a tag, a frame number, any process id and any flags.")
            .slip(
                mapping,
                SumMistake.FLAGS_FORGOTTEN,
                "That counts only the tag and the frame number."));
    model.add(
        Relation.of(
                TLB_BYTES,
                TLB_ENTRIES.times(TLB_ENTRY_BITS).over(BYTE),
                "Multiply the entries by the bits of one, and turn bits into bytes.")
            .stating("TLB entries are packed, bit for bit."));
    if (givens.hasAny(
        TLB_ENTRIES,
        TLB_WAYS,
        TLB_SETS,
        TLB_INDEX_BITS,
        TLB_TAG_BITS,
        TLB_ENTRY_BITS,
        TLB_BYTES,
        REACH,
        REACH_WORDS)) {
      List<Relation> plain =
          new ArrayList<>(
              List.of(
                  Relation.of(PID_BITS, ZERO, "None is given.")
                      .stating("A TLB entry has no process id."),
                  Relation.of(TLB_FLAG_BITS, ZERO, "None is given.")
                      .stating("A TLB entry has no flags.")));
      if (!givens.hasAny(TLB_WAYS)) {
        plain.add(
            Relation.of(TLB_SETS, ONE, "Any entry may hold any page.")
                .stating("The TLB is fully associative."));
      }
      model.defaults.add(new Model.Default(plain, true, known -> true));
    }
  }

  private static void cache(Model model, Givens givens) {
    model.add(
        Relation.of(
                CACHE_SETS,
                CACHE_SIZE.over(BLOCK_SIZE.times(CACHE_WAYS)),
                "Each set has one block for each way.")
            .slip(
                CACHE_SIZE.over(BLOCK_SIZE),
                SumMistake.WAYS_IGNORED,
                "That makes each block a set of its own."));
    model.add(addressed(BLOCK_BITS, log(addressesIn(BLOCK_SIZE, givens)), log(BLOCK_SIZE), givens));
    model.limit(BLOCK_SIZE, CACHE_SIZE, "a cache holds at least one block");
    model.add(CACHE_INDEX_BITS, log(CACHE_SETS), "The index picks a set, and n bits can name 2^n.");
    model.add(
        Relation.of(
                CACHE_TAG_BITS,
                PHYSICAL_BITS.minus(CACHE_INDEX_BITS).minus(BLOCK_BITS),
                "The tag is what the set index and the block offset leave.")
            .stating("The cache uses physical addresses.")
            .slip(
                PHYSICAL_BITS.minus(BLOCK_BITS),
                SumMistake.INDEX_IN_TAG,
                "That keeps the set index in the tag."));
    model.add(
        Relation.of(
                COLOURS,
                max(ONE, ceil(CACHE_SIZE.over(CACHE_WAYS.times(PAGE_SIZE)))),
                "There is a colour for each page that fits in one way of the cache.")
            .slip(
                CACHE_SIZE.over(PAGE_SIZE),
                SumMistake.WAYS_IGNORED,
                "That counts the pages in every way."));
  }

  private static void nested(Model model, Givens givens) {
    String rule = "The host's table is walked for each guest table, and once more for the data.";
    String uncached = "No part of a walk is cached, and the data's own read is not part of it.";
    String lastWalk = "That leaves out the host's walk for the data's own address.";
    model.add(
        Relation.of(HOST_READS, GUEST_LEVELS.plus(ONE).times(HOST_LEVELS), rule)
            .stating(uncached)
            .slip(
                HOST_LEVELS, SumMistake.HOST_WALKED_ONCE, "That walks the host's table only once.")
            .slip(GUEST_LEVELS.times(HOST_LEVELS), SumMistake.LAST_WALK_FORGOTTEN, lastWalk));
    model.add(
        Relation.of(
                NESTED_READS, GUEST_LEVELS.plus(ONE).times(HOST_LEVELS.plus(ONE)).minus(ONE), rule)
            .stating(uncached)
            .slip(
                GUEST_LEVELS.plus(HOST_LEVELS),
                SumMistake.HOST_WALKED_ONCE,
                "That walks the host's table only once.")
            .slip(
                GUEST_LEVELS.times(HOST_LEVELS.plus(ONE)),
                SumMistake.LAST_WALK_FORGOTTEN,
                lastWalk));
    model.add(
        Relation.of(
                NESTED_READS,
                HOST_READS.plus(GUEST_LEVELS),
                "Each read is of the host's tables or the guest's.")
            .stating(uncached));
    if (givens.hasAny(HOST_LEVELS, HOST_READS, NESTED_READS)) {
      model.assume(
          Relation.of(GUEST_LEVELS, LEVELS, "The guest's table covers the guest's addresses.")
              .stating("The sizes are the guest's."));
    }
  }
}
