package pagewalk.kinds.question.calc;

import static pagewalk.kinds.question.calc.Variable.ADDRESS;
import static pagewalk.kinds.question.calc.Variable.ADDRESS_BITS;
import static pagewalk.kinds.question.calc.Variable.BLOCK_SIZE;
import static pagewalk.kinds.question.calc.Variable.CACHE;
import static pagewalk.kinds.question.calc.Variable.CACHE_HIT;
import static pagewalk.kinds.question.calc.Variable.CACHE_SIZE;
import static pagewalk.kinds.question.calc.Variable.CACHE_WAYS;
import static pagewalk.kinds.question.calc.Variable.COLOURS;
import static pagewalk.kinds.question.calc.Variable.EFFECTIVE;
import static pagewalk.kinds.question.calc.Variable.ENTRY_BITS;
import static pagewalk.kinds.question.calc.Variable.ENTRY_BYTES;
import static pagewalk.kinds.question.calc.Variable.FRAME;
import static pagewalk.kinds.question.calc.Variable.FRAMES;
import static pagewalk.kinds.question.calc.Variable.FRAME_BITS;
import static pagewalk.kinds.question.calc.Variable.HIT;
import static pagewalk.kinds.question.calc.Variable.LEVELS;
import static pagewalk.kinds.question.calc.Variable.MEMORY;
import static pagewalk.kinds.question.calc.Variable.MEMORY_TIME;
import static pagewalk.kinds.question.calc.Variable.OFFSET_BITS;
import static pagewalk.kinds.question.calc.Variable.PAGE;
import static pagewalk.kinds.question.calc.Variable.PAGES;
import static pagewalk.kinds.question.calc.Variable.PAGE_BITS;
import static pagewalk.kinds.question.calc.Variable.PAGE_SIZE;
import static pagewalk.kinds.question.calc.Variable.PHYSICAL;
import static pagewalk.kinds.question.calc.Variable.PHYSICAL_BITS;
import static pagewalk.kinds.question.calc.Variable.PID_BITS;
import static pagewalk.kinds.question.calc.Variable.RATE;
import static pagewalk.kinds.question.calc.Variable.REACH;
import static pagewalk.kinds.question.calc.Variable.SERVICE;
import static pagewalk.kinds.question.calc.Variable.TABLE_BYTES;
import static pagewalk.kinds.question.calc.Variable.TLB;
import static pagewalk.kinds.question.calc.Variable.TLB_BYTES;
import static pagewalk.kinds.question.calc.Variable.TLB_ENTRIES;
import static pagewalk.kinds.question.calc.Variable.TLB_WAYS;
import static pagewalk.kinds.question.calc.Variable.VIRTUAL_SIZE;
import static pagewalk.kinds.question.calc.Variable.WORD_BYTES;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import pagewalk.input.quantity.Notation;
import pagewalk.input.quantity.Quantity;
import pagewalk.text.Spelling;

/**
 * The names that books and exams have for the quantities, and what each means with a given unit.
 */
final class Aliases {
  static final String SEE_LIST = "'calc names' lists every name.";

  private static final int MOST_SUGGESTED = 4;

  /** How a value is written. */
  private enum Form {
    IN_BITS,
    IN_BYTES,
    /** With a K, M or G alone. */
    MULTIPLE,
    IN_TIME,
    HEX,
    /** A plain number that could be the width of an address. */
    SMALL,
    OTHER
  }

  /** What a name stands for when its value has one of these forms. */
  private record Meaning(Variable variable, Set<Form> forms) {}

  private static final Map<String, List<Meaning>> MEANINGS = new LinkedHashMap<>();

  /** These are of the TLB, unless there is a cache that they could be of. */
  private static final String HIT_NAMES = "hitRatio hitRate h alpha";

  static {
    always(
        ADDRESS_BITS,
        "vaBits laBits virtualBits logicalBits virtualAddressBits logicalAddressBits addressWidth");
    always(PHYSICAL_BITS, "paBits physicalAddressBits");
    always(PAGE_SIZE, "frameSize pageBytes");
    always(OFFSET_BITS, "pageOffsetBits");
    always(PAGE_BITS, "vpnBits pageNumberBits");
    always(FRAME_BITS, "pfnBits ppnBits frameNumberBits");
    always(PAGES, "numPages pageCount virtualPages");
    always(FRAMES, "numFrames frameCount physicalPages pageFrames");
    always(WORD_BYTES, "wordSize");
    always(ENTRY_BYTES, "pteBytes");
    always(ENTRY_BITS, "pteBits");
    always(TABLE_BYTES, "tableSize pageTableSize ptSize");
    always(LEVELS, "numLevels pageTableLevels");
    always(TLB_WAYS, "tlbAssociativity");
    always(REACH, "tlbReach tlbCoverage");
    always(PID_BITS, "asidBits");
    always(BLOCK_SIZE, "lineSize cacheLine cacheLineSize");
    always(CACHE_WAYS, "cacheAssociativity");
    always(COLOURS, "colors");
    always(TLB, "tlbTime tlbAccess tlbAccessTime tlbLookup tlbLookupTime");
    always(MEMORY_TIME, "memTime memAccess memAccessTime memoryAccess memoryAccessTime ma");
    always(HIT, "tlbHit tlbHitRatio tlbHitRate " + HIT_NAMES);
    always(CACHE, "cacheTime cacheAccessTime");
    always(CACHE_HIT, "cacheHitRatio cacheHitRate");
    always(RATE, "faultRate pageFaultRate");
    always(SERVICE, "serviceTime faultTime pageFaultTime faultServiceTime pageFaultServiceTime");
    always(EFFECTIVE, "eat emat amat effectiveTime effectiveAccessTime");
    byUnits();
  }

  private Aliases() {}

  /** A name that is a quantity's own keeps that meaning in the forms that are not listed. */
  private static void byUnits() {
    String virtual = "va la virtual logical virtualAddress logicalAddress";
    String virtualSpace =
        "vas las addressSpace virtualAddressSpace logicalAddressSpace virtualMemory";
    String physical = "pa physicalAddress";
    String physicalSpace = "pas physicalAddressSpace";
    when(ADDRESS_BITS, virtual + " " + virtualSpace, Form.IN_BITS, Form.SMALL);
    when(ADDRESS_BITS, "address", Form.IN_BITS);
    when(VIRTUAL_SIZE, virtual, Form.IN_BYTES);
    when(VIRTUAL_SIZE, virtualSpace, Form.IN_BYTES, Form.MULTIPLE);
    when(ADDRESS, virtual, Form.HEX);
    when(PHYSICAL_BITS, physical + " " + physicalSpace, Form.IN_BITS, Form.SMALL);
    when(PHYSICAL_BITS, "physical", Form.IN_BITS);
    when(MEMORY, physical + " physical", Form.IN_BYTES);
    when(MEMORY, physicalSpace, Form.IN_BYTES, Form.MULTIPLE);
    when(PHYSICAL, physical, Form.HEX);
    String memory = "mem ram mainMemory physicalMemory memSize memorySize";
    when(MEMORY, memory, Form.IN_BYTES, Form.MULTIPLE);
    when(MEMORY_TIME, memory, Form.IN_TIME);

    when(PAGE_SIZE, "page frame", Form.IN_BYTES, Form.MULTIPLE);
    when(PAGE_BITS, "page vpn pageNumber", Form.IN_BITS);
    when(PAGE, "vpn pageNumber", Form.HEX);
    when(FRAME_BITS, "frame pfn ppn frameNumber", Form.IN_BITS);
    when(FRAME, "pfn ppn frameNumber", Form.HEX);
    when(OFFSET_BITS, "offset", Form.IN_BITS);
    String entry = "pte entry pageTableEntry";
    String entrySize = "pteSize entrySize pageTableEntrySize";
    when(ENTRY_BYTES, entry, Form.IN_BYTES);
    when(ENTRY_BYTES, entrySize, Form.IN_BYTES, Form.SMALL, Form.OTHER);
    when(ENTRY_BITS, entry + " " + entrySize, Form.IN_BITS);
    when(TLB_WAYS, "ways associativity");
    when(CACHE_WAYS, "ways associativity");
    when(CACHE_SIZE, "cache", Form.IN_BYTES, Form.MULTIPLE);
    when(TLB_ENTRIES, "tlbSize", Form.SMALL, Form.OTHER);
    when(TLB_BYTES, "tlbSize", Form.IN_BYTES, Form.IN_BITS);
  }

  private static void always(Variable variable, String names) {
    when(variable, names, Form.values());
  }

  private static void when(Variable variable, String names, Form... forms) {
    for (String name : names.split(" ", -1)) {
      MEANINGS
          .computeIfAbsent(key(name), unset -> new ArrayList<>())
          .add(new Meaning(variable, Set.of(forms)));
    }
  }

  static boolean has(String name) {
    return MEANINGS.containsKey(key(name));
  }

  private static String key(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[_-]", "");
  }

  /**
   * The name that {@link Givens} has for an entry among these.
   *
   * @throws InputException if there is none, or more than one
   */
  static String resolve(Givens.Entry entry, List<Givens.Entry> all) {
    if (key(entry.name()).matches("(tlb|cache)?miss(rate|ratio)")) {
      throw entry
          .error()
          .apply("take this from 100%, and give that as 'hit' or 'cacheHit'. " + SEE_LIST);
    }
    List<String> meant = meanings(entry);
    if (meant.isEmpty()) {
      throw entry
          .error()
          .apply(
              "no quantity has this name"
                  + Spelling.didYouMean(nearest(entry.name())).orElse(".")
                  + " "
                  + SEE_LIST);
    }
    List<String> given = all.stream().flatMap(each -> meanings(each).stream()).toList();
    if (List.of(key(HIT_NAMES).split(" ", -1)).contains(key(entry.name()))
        && given.contains(CACHE.id())
        && !given.contains(CACHE_HIT.id())) {
      meant = List.of(HIT.id(), CACHE_HIT.id());
    }
    if (meant.size() > 1) {
      throw entry
          .error()
          .apply(
              "this name has more than one meaning"
                  + Spelling.didYouMean(meant).orElseThrow()
                  + " "
                  + SEE_LIST);
    }
    return meant.get(0);
  }

  /** The one meaning that the value's form settles, or else all that the name has. */
  private static List<String> meanings(Givens.Entry entry) {
    String key = key(entry.name());
    List<Meaning> listed = MEANINGS.getOrDefault(key, List.of());
    return listed.stream()
        .filter(each -> each.forms().contains(form(entry.text())))
        .map(each -> each.variable().id())
        .findFirst()
        .or(() -> Givens.names().stream().filter(key::equalsIgnoreCase).findFirst())
        .map(List::of)
        .orElseGet(() -> ids(listed).toList());
  }

  private static Stream<String> ids(List<Meaning> meanings) {
    return meanings.stream().map(each -> each.variable().id());
  }

  private static Form form(String text) {
    if (text.matches("(?i)0x[\\p{XDigit}_]+")) {
      return Form.HEX;
    }
    return Quantity.find(text, Notation.SIZE)
        .or(() -> Quantity.find(text, Notation.TIME))
        .map(
            said ->
                switch (said.scale().dimension()) {
                  case SIZE -> said.scale().inBits() ? Form.IN_BITS : Form.IN_BYTES;
                  case MULTIPLE -> Form.MULTIPLE;
                  case TIME -> Form.IN_TIME;
                  case NONE, THINGS, PERCENT ->
                      text.matches("\\d+") && said.value() <= Long.SIZE ? Form.SMALL : Form.OTHER;
                })
        .orElse(Form.OTHER);
  }

  /** The names that this is a slip for, or else those that share most words with it. */
  private static List<String> nearest(String typed) {
    List<String> slips =
        Spelling.misspelt(typed, Givens.names())
            .map(List::of)
            .or(
                () ->
                    Spelling.misspelt(typed, List.copyOf(MEANINGS.keySet()))
                        .map(alias -> ids(MEANINGS.getOrDefault(alias, List.of())).toList()))
            .orElse(List.of());
    String key = key(typed);
    ToIntFunction<String> shared =
        name ->
            Stream.of(name.split("(?=[A-Z])"))
                .map(Aliases::key)
                .filter(word -> word.length() > 2 && key.contains(word))
                .mapToInt(String::length)
                .sum();
    Stream<String> alike =
        Givens.names().stream()
            .filter(name -> shared.applyAsInt(name) > 0)
            .sorted(Comparator.comparingInt(shared).reversed());
    Stream<String> longer =
        MEANINGS.entrySet().stream()
            .filter(alias -> key.length() > 2 && alias.getKey().contains(key))
            .flatMap(alias -> ids(alias.getValue()));
    return slips.isEmpty()
        ? Stream.concat(alike, longer).distinct().limit(MOST_SUGGESTED).toList()
        : slips;
  }
}
