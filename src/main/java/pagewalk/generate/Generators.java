package pagewalk.generate;

import static pagewalk.generate.Generator.on;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pagewalk.generate.MachineSpec.Tlb;
import pagewalk.generate.second.SecondEdition;
import pagewalk.puzzle.mistake.ReplacementMistake;
import pagewalk.puzzle.mistake.SumMistake;
import pagewalk.puzzle.mistake.SystemMistake;
import pagewalk.puzzle.mistake.TranslationMistake;

/**
 * The registry of generators, in the order of the course. A released one must never change what its
 * seeds name.
 */
public final class Generators {

  private static final List<List<Generator>> FIRST =
      List.of(replacement(), translation(), system(), sums());
  private static final Set<String> FIRST_TOPICS =
      FIRST.stream().flatMap(List::stream).map(Generator::topic).collect(Collectors.toSet());
  private static final Map<String, Generator> SECOND =
      SecondEdition.AREAS.stream()
          .flatMap(List::stream)
          .collect(Collectors.toMap(Generator::topic, generator -> generator));

  /** Each topic once, with the first generator that it had. */
  private static final List<List<Generator>> AREAS =
      Stream.concat(
              FIRST.stream(),
              SecondEdition.AREAS.stream()
                  .map(
                      area ->
                          area.stream()
                              .filter(generator -> !FIRST_TOPICS.contains(generator.topic()))
                              .toList()))
          .toList();

  private static final List<Generator> ALL = AREAS.stream().flatMap(List::stream).toList();

  private Generators() {}

  public static List<Generator> all() {
    return ALL;
  }

  public static List<String> topics() {
    return ALL.stream().map(Generator::topic).toList();
  }

  /** The first edition that has questions on a topic. */
  public static int firstEdition(String topic) {
    return FIRST_TOPICS.contains(topic) ? Edition.FIRST : Edition.NEWEST;
  }

  /** A topic's generator in an edition that has the topic. */
  public static Generator of(String topic, int edition) {
    return edition > Edition.FIRST && SECOND.containsKey(topic)
        ? SECOND.get(topic)
        : of(topic).orElseThrow();
  }

  /** Whether some generator can build a question to expose this mistake. */
  public static boolean canExpose(String mistake) {
    return topics().stream()
        .anyMatch(topic -> of(topic, Edition.NEWEST).targets().contains(mistake));
  }

  public static Optional<Generator> of(String topic) {
    return ALL.stream().filter(generator -> generator.topic().equals(topic)).findFirst();
  }

  /**
   * These topics in a random order that goes round the parts of the course, so that any few of them
   * are varied.
   */
  public static List<String> spread(List<String> topics, Dice dice) {
    List<List<String>> areas =
        AREAS.stream()
            .map(
                area ->
                    dice.shuffled(
                        area.stream().map(Generator::topic).filter(topics::contains).toList()))
            .toList();
    return IntStream.range(0, topics.size())
        .boxed()
        .flatMap(
            round ->
                dice
                    .shuffled(
                        areas.stream()
                            .filter(area -> round < area.size())
                            .map(area -> area.get(round))
                            .toList())
                    .stream())
        .toList();
  }

  private static Generator policy(String name) {
    return Generator.onPolicy(name, PolicyGenerators::byHand);
  }

  private static List<Generator> replacement() {
    return List.of(
        on("demand-paging", draw -> PolicyGenerators.totals(draw, false, "fifo")),
        on("page-fault", draw -> PolicyGenerators.totals(draw, false, "lru")),
        on("locality", draw -> PolicyGenerators.totals(draw, false, "lru", "mru")),
        policy("fifo"),
        policy("lru"),
        policy("opt"),
        policy("mru"),
        on("loops", PolicyGenerators::loop),
        on("scans", PolicyGenerators::scan),
        on("phases", PolicyGenerators::phases),
        on("array-order", SumGenerators::arrayOrder, ReplacementMistake.FAULT_PER_ELEMENT),
        on(
            "dirty-pages",
            draw -> PolicyGenerators.totals(draw, true, "lru"),
            ReplacementMistake.CLEAN_WRITTEN_BACK),
        on("prepaging", SumGenerators::prepaging),
        policy("clock"),
        policy("second-chance"),
        policy("enhanced-clock"),
        policy("nth-chance"),
        policy("nru"),
        policy("nfu"),
        policy("aging"),
        on("belady-anomaly", PolicyGenerators::anomaly),
        on("stack-property", PolicyGenerators::curve),
        on("fault-curve", PolicyGenerators::curve),
        on("worst-case", PolicyGenerators::worstCase),
        policy("lfu"),
        policy("mfu"),
        policy("lru-k"),
        policy("2q"),
        policy("sieve"),
        policy("arc"),
        on("working-set", PolicyGenerators::workingSet, ReplacementMistake.WINDOW_FOR_SET),
        policy("wsclock"),
        on("frame-allocation", SumGenerators::shares),
        on("thrashing", SumGenerators::load),
        on("load-control", SumGenerators::load));
  }

  private static List<Generator> translation() {
    return Stream.of(pageTables(), tlbsAndOtherTables()).flatMap(List::stream).toList();
  }

  private static List<Generator> pageTables() {
    return List.of(
        on(
            "address-split",
            SumGenerators::addressSplit,
            TranslationMistake.SPLIT_OFF_BY_ONE,
            TranslationMistake.PAGES_FROM_ONE),
        on(
            "linear-table",
            draw -> MachineGenerators.linear(draw, List.of()),
            TranslationMistake.OFFSET_DROPPED,
            TranslationMistake.FRAME_NOT_SHIFTED,
            TranslationMistake.PAGE_NOT_REPLACED),
        on(
            "entry-bits",
            draw ->
                MachineGenerators.linear(
                    draw, List.of(page -> page.withPresent(false), MachineSpec.Page::invalid)),
            TranslationMistake.PRESENT_IGNORED,
            TranslationMistake.UNMAPPED_AS_ABSENT,
            TranslationMistake.ABSENT_AS_UNMAPPED),
        on(
            "protection",
            draw ->
                MachineGenerators.linear(
                    draw,
                    List.of(
                        page -> page.withProt("r-x"),
                        page -> page.withProt("r--").withPresent(false))),
            TranslationMistake.PRESENCE_BEFORE_PROTECTION),
        on(
            "multilevel-table",
            draw -> MachineGenerators.tree(draw, false),
            TranslationMistake.LEVELS_SWAPPED),
        on("x86-64", draw -> MachineGenerators.tree(draw, true)));
  }

  private static List<Generator> tlbsAndOtherTables() {
    return List.of(
        on(
            "tlb",
            draw -> MachineGenerators.tlb(draw, Tlb.of(4), null),
            TranslationMistake.MISS_AS_FAULT),
        on(
            "tlb-replacement",
            draw ->
                MachineGenerators.tlb(
                    draw, new Tlb(2, null, draw.dice().pick("lru", "fifo"), null), null),
            TranslationMistake.STALE_TLB),
        on(
            "tlb-sets",
            draw -> MachineGenerators.tlb(draw, new Tlb(4, 1, null, null), null),
            TranslationMistake.STALE_TLB),
        on("tlb-modified-bit", KernelGenerators::modifiedInTlb),
        on(
            "context-switch",
            draw -> MachineGenerators.tlb(draw, new Tlb(4, null, null, draw.dice().oneIn(2)), null),
            TranslationMistake.STALE_TLB),
        on(
            "split-tlb",
            draw -> MachineGenerators.tlb(draw, Tlb.of(2), Tlb.of(2)),
            TranslationMistake.WRONG_TLB),
        on("tlb-reach", SumGenerators::tlbReach),
        on(
            "inverted-table",
            draw -> MachineGenerators.inverted(draw, false, false),
            TranslationMistake.PID_IGNORED),
        on(
            "hashed-table",
            draw -> MachineGenerators.inverted(draw, true, false),
            TranslationMistake.CHAIN_NOT_FOLLOWED),
        on("inverted-with-tlb", draw -> MachineGenerators.inverted(draw, false, true)),
        on("segmentation", MachineGenerators::segments, TranslationMistake.LIMIT_INCLUSIVE),
        on("paged-segments", MachineGenerators::pagedSegments));
  }

  private static List<Generator> system() {
    return List.of(
        on("placement", PlacementGenerators::placement),
        on(
            "fragmentation",
            PlacementGenerators::fragmentation,
            SystemMistake.INTERNAL_FOR_EXTERNAL),
        on("swapping", PlacementGenerators::swapping),
        on("fault-handling", KernelGenerators::faults),
        on("instruction-restart", KernelGenerators::restarts),
        on("free-frames", draw -> KernelGenerators.pool(draw, 2, "r A", "r B")),
        on("page-buffering", draw -> KernelGenerators.pool(draw, 1, "r A", "r B", "r C")),
        on("shared-pages", KernelGenerators::sharedPages),
        on("copy-on-write", KernelGenerators::copyOnWrite),
        on("mapped-files", KernelGenerators::mappedFiles),
        on("pinning", KernelGenerators::pinning),
        on("bit-emulation", KernelGenerators::emulatedBits));
  }

  private static List<Generator> sums() {
    return List.of(
        on(
            "access-time",
            SumGenerators::accessTime,
            SumMistake.ACCESS_UNCOUNTED,
            SumMistake.RATES_SWAPPED),
        on("fault-rate", SumGenerators::faultRate),
        on("table-size", SumGenerators::tableSize, SumMistake.ENTRIES_FOR_BYTES),
        on("minimum-frames", SumGenerators::minimumFrames, SumMistake.INSTRUCTION_FORGOTTEN));
  }
}
