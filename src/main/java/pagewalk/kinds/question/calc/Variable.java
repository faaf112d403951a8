package pagewalk.kinds.question.calc;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pagewalk.text.Text;

/** A quantity that can be given or found. Sizes are in bytes, and times in nanoseconds. */
public enum Variable {
  ADDRESS_BITS(Measure.BITS, "a virtual address"),
  VIRTUAL_SIZE(Measure.SIZE, "the virtual address space"),
  PHYSICAL_BITS(Measure.BITS, "a physical address"),
  MEMORY(Measure.SIZE, "physical memory"),
  PAGE_SIZE(Measure.POWER_SIZE, "a page"),
  OFFSET_BITS(Measure.BITS, "the offset"),
  PAGE_BITS(Measure.BITS, "the page number"),
  FRAME_BITS(Measure.BITS, "the frame number"),
  PAGES("pages", "in the address space"),
  FRAMES("frames", "in physical memory"),
  WORD_BYTES(Measure.POWER_SIZE, "a word, which one address names"),
  PROCESS_SIZE(Measure.SIZE, "the process"),
  PROCESS_PAGES("pages", "needed for the process"),
  WASTE(Measure.STORAGE, "memory lost to internal fragmentation"),
  ADDRESS(Measure.NUMBER, "virtual address"),
  PAGE(Measure.NUMBER, "page number"),
  OFFSET(Measure.NUMBER, "offset"),
  FRAME(Measure.NUMBER, "frame number"),
  PHYSICAL(Measure.NUMBER, "physical address"),
  FLAG_BITS(Measure.ENTRY_BITS, "an entry's flags"),
  ENTRY_BITS(Measure.ENTRY_BITS, "a table's entry"),
  ENTRY_BYTES(Measure.SIZE, "a table's entry"),
  TABLE_BYTES(Measure.STORAGE, "size of a linear table"),
  LEVELS("levels", "in the page table"),
  INDEX_BITS(Measure.BITS, "a lower table's index"),
  TOP_INDEX_BITS(Measure.BITS, "the top table's index"),
  LEAF_INDEX_BITS(Measure.BITS, "a last-level table's index"),
  LEVEL_BITS(Measure.BITS, "each level's index, from the top"),
  TOP_PAGES("pages", "filled by the top table"),
  TOUCHED_PAGES("pages", "in use"),
  FEWEST_TABLES("tables", "needed at best"),
  MOST_TABLES("tables", "needed at worst"),
  FEWEST_BYTES(Measure.STORAGE, "size of all the tables, at best"),
  MOST_BYTES(Measure.STORAGE, "size of all the tables, at worst"),
  WALK_READS("reads", "needed to walk the table"),
  TLB_ENTRIES("entries", "in the TLB"),
  TLB_WAYS("ways", "in each set of the TLB"),
  TLB_SETS("sets", "in the TLB"),
  TLB_INDEX_BITS(Measure.BITS, "the TLB's set index"),
  TLB_TAG_BITS(Measure.BITS, "the TLB's tag"),
  TLB_TAG_START(Measure.NUMBER, "lowest address bit in the TLB's tag"),
  PID_BITS(Measure.BITS, "a TLB entry's process id"),
  TLB_FLAG_BITS(Measure.ENTRY_BITS, "a TLB entry's flags"),
  TLB_ENTRY_BITS(Measure.ENTRY_BITS, "a TLB entry"),
  TLB_BYTES(Measure.STORAGE, "size of all the TLB's entries"),
  REACH(Measure.SIZE, "the TLB's reach"),
  REACH_WORDS("addresses", "within the TLB's reach"),
  TLB_SET(Measure.NUMBER, "address's set in the TLB"),
  TLB_TAG(Measure.NUMBER, "address's tag in the TLB"),
  CACHE_SIZE(Measure.SIZE, "the cache's data"),
  BLOCK_SIZE(Measure.POWER_SIZE, "a cache block"),
  CACHE_WAYS("ways", "in each set of the cache"),
  CACHE_SETS("sets", "in the cache"),
  BLOCK_BITS(Measure.BITS, "the block offset"),
  CACHE_INDEX_BITS(Measure.BITS, "the cache's set index"),
  CACHE_TAG_BITS(Measure.BITS, "the cache's tag"),
  COLOURS("colours", "needed for pages"),
  SEGMENT_BITS(Measure.BITS, "the segment number"),
  LARGEST_SEGMENT(Measure.SIZE, "the largest segment"),
  GUEST_LEVELS("levels", "in the guest's table"),
  HOST_LEVELS("levels", "in the host's table"),
  HOST_READS("reads", "made of the host's tables on a miss"),
  NESTED_READS("reads", "made of all tables on a miss"),
  INSTRUCTION_PAGES("pages", "spanned by the instruction, at worst"),
  OPERANDS("operands", "in memory"),
  INDIRECT(Measure.NUMBER, "number of pointers followed to each operand"),
  OPERAND_BYTES(Measure.SIZE, "an operand"),
  OPERAND_PAGES("pages", "spanned by one operand, at worst"),
  FEWEST_FRAMES("frames", "needed for the instruction to be sure to run"),
  PROCESSES("processes", "able to have that many frames at once"),
  TLB(Measure.TIME, "a TLB lookup"),
  MEMORY_TIME(Measure.TIME, "a memory access"),
  HIT(Measure.RATIO, "TLB's hit rate"),
  CACHE(Measure.TIME, "a cache lookup"),
  CACHE_HIT(Measure.RATIO, "cache's hit rate"),
  DATA_TIME(Measure.MEAN_TIME, "mean time to fetch data, once translated"),
  WALK(Measure.TIME, "a walk of the page table"),
  HIT_TIME(Measure.TIME, "an access that hits the TLB"),
  MISS_TIME(Measure.TIME, "an access that misses the TLB"),
  MEAN_READS(Measure.REAL, "mean number of memory reads for an access"),
  MEAN_TIME(Measure.MEAN_TIME, "mean access time, faults aside"),
  RATE(Measure.RATIO, "fault rate"),
  SERVICE(Measure.MEAN_TIME, "mean time to serve a fault"),
  CLEAN(Measure.TIME, "a fault with a clean victim"),
  DIRTY(Measure.TIME, "a fault with a dirty victim"),
  DIRTY_SHARE(Measure.RATIO, "share of victims that are dirty"),
  EFFECTIVE(Measure.MEAN_TIME, "effective access time"),
  SLOWDOWN(Measure.REAL, "effective time, in memory accesses");

  private static final Map<String, Variable> BY_ID =
      Stream.of(values()).collect(Collectors.toMap(Variable::id, each -> each));

  final Measure measure;
  private final String id;
  private final String label;
  private final String question;

  Variable(Measure measure, String phrase) {
    this(measure, measure.label.formatted(phrase), measure.question.formatted(phrase));
  }

  Variable(String things, String where) {
    this(Measure.COUNT, things + " " + where, "How many " + things + " are " + where + "?");
  }

  Variable(Measure measure, String label, String question) {
    this.measure = measure;
    this.label = Text.capital(label);
    this.question = question;
    id = camelCase(name());
  }

  static String camelCase(String constant) {
    return Pattern.compile("_(.)")
        .matcher(constant.toLowerCase(Locale.ROOT))
        .replaceAll(found -> found.group(1).toUpperCase(Locale.ROOT));
  }

  static Variable of(String id) {
    return Objects.requireNonNull(BY_ID.get(id), id);
  }

  /** Its name in a call, a pack and JSON. */
  public String id() {
    return id;
  }

  public String label() {
    return label;
  }

  public String question() {
    return question;
  }

  public Unit unit() {
    return measure.unit;
  }

  String show(BigDecimal value) {
    return measure.show(value);
  }

  /** Whether it is a time or a rate, or is derived from them. */
  boolean isAboutTime() {
    return compareTo(TLB) >= 0;
  }

  public BigDecimal value(Map<Variable, BigDecimal> values) {
    return Objects.requireNonNull(values.get(this), id);
  }

  public String text(Map<Variable, BigDecimal> shown) {
    return shown.containsKey(this) ? show(value(shown)) : id;
  }
}
