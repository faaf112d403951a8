package pagewalk.generate;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The registry of generators, in the order of the course. A released one must never change what its
 * seeds name.
 */
public final class Generators {
  private static final String ABSENT = "'present':false";
  private static final String TWO_FRAMES =
      "'frames':2,'pages':[{'page':'A','frame':0},{'page':'B','frame':1},{'page':'C'},{'page':'K','prot':'r--'}]";

  private static final List<List<Generator>> AREAS =
      List.of(replacement(), translation(), system(), sums());
  private static final List<Generator> ALL = AREAS.stream().flatMap(List::stream).toList();

  private Generators() {}

  public static List<Generator> all() {
    return ALL;
  }

  public static List<String> topics() {
    return ALL.stream().map(Generator::topic).toList();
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

  private static Generator on(
      String topic, Function<Draw, Optional<String>> draft, String... targets) {
    return new Generator(topic, draft, List.of(targets));
  }

  private static Generator policy(String name, String... targets) {
    return on(name, draw -> PolicyDrafts.byHand(draw, name), targets);
  }

  private static List<Generator> replacement() {
    return List.of(
        on("demand-paging", draw -> PolicyDrafts.totals(draw, false, "fifo")),
        on("page-fault", draw -> PolicyDrafts.totals(draw, false, "lru")),
        on("locality", draw -> PolicyDrafts.totals(draw, false, "lru", "mru")),
        policy("fifo", "lru-for-fifo"),
        policy("lru", "fifo-for-lru", "lfu-for-lru"),
        policy("opt", "past-for-future"),
        policy("mru", "lru-for-mru", "lifo-for-mru"),
        on("loops", PolicyDrafts::loop),
        on("scans", PolicyDrafts::scan),
        on("phases", PolicyDrafts::phases),
        on("array-order", SumDrafts::arrayOrder, "fault-per-element"),
        on("dirty-pages", draw -> PolicyDrafts.totals(draw, true, "lru"), "clean-written-back"),
        on("prepaging", SumDrafts::prepaging),
        policy("clock", "hand-restarts", "hit-sets-no-r"),
        policy("second-chance", "hit-sets-no-r"),
        policy("enhanced-clock"),
        policy("nth-chance"),
        policy("nru", "m-outranks-r"),
        policy("nfu"),
        policy("aging"),
        on("belady-anomaly", PolicyDrafts::anomaly),
        on("stack-property", PolicyDrafts::curve),
        on("fault-curve", PolicyDrafts::curve),
        on("worst-case", PolicyDrafts::worstCase),
        policy("lfu", "lru-for-lfu"),
        policy("mfu", "lfu-for-mfu"),
        policy("lru-k", "lru-for-lru-k"),
        policy("2q"),
        policy("sieve"),
        policy("arc"),
        on("working-set", PolicyDrafts::workingSet, "window-for-set"),
        policy("wsclock"),
        on("frame-allocation", SumDrafts::shares),
        on("thrashing", SumDrafts::load),
        on("load-control", SumDrafts::load));
  }

  private static List<Generator> translation() {
    return List.of(
        on("address-split", SumDrafts::addressSplit, "split-off-by-one", "pages-from-one"),
        on(
            "linear-table",
            MachineDrafts::linear,
            "offset-dropped",
            "frame-not-shifted",
            "page-not-replaced"),
        on(
            "entry-bits",
            draw -> MachineDrafts.linear(draw, ABSENT, "'valid':false"),
            "present-ignored",
            "unmapped-as-absent",
            "absent-as-unmapped"),
        on(
            "protection",
            draw -> MachineDrafts.linear(draw, "'prot':'r-x'", "'prot':'r--'," + ABSENT),
            "presence-before-protection"),
        on("multilevel-table", draw -> MachineDrafts.tree(draw, false), "levels-swapped"),
        on("x86-64", draw -> MachineDrafts.tree(draw, true)),
        on("tlb", draw -> MachineDrafts.tlb(draw, "'entries':4", "", false), "miss-as-fault"),
        on(
            "tlb-replacement",
            draw ->
                MachineDrafts.tlb(
                    draw,
                    "'entries':2,'policy':'" + draw.dice().pick("lru", "fifo") + "'",
                    "",
                    false),
            "stale-tlb"),
        on(
            "tlb-sets",
            draw -> MachineDrafts.tlb(draw, "'entries':4,'ways':1", "", false),
            "stale-tlb"),
        on(
            "tlb-modified-bit",
            draw ->
                SystemDrafts.kernel(
                    draw,
                    TWO_FRAMES + ",'tlb':{'entries':2}",
                    "w A",
                    "r B;w B;r C;w C",
                    "r A;r C")),
        on(
            "context-switch",
            draw ->
                MachineDrafts.tlb(draw, "'entries':4,'asids':" + draw.dice().oneIn(2), "", true),
            "stale-tlb"),
        on(
            "split-tlb",
            draw -> MachineDrafts.tlb(draw, "'entries':2", ",'itlb':{'entries':2}", false),
            "wrong-tlb"),
        on("tlb-reach", SumDrafts::tlbReach),
        on("inverted-table", draw -> MachineDrafts.inverted(draw, false, false), "pid-ignored"),
        on("hashed-table", draw -> MachineDrafts.inverted(draw, true, false), "chain-not-followed"),
        on("inverted-with-tlb", draw -> MachineDrafts.inverted(draw, false, true)),
        on("segmentation", MachineDrafts::segments, "limit-inclusive"),
        on("paged-segments", MachineDrafts::pagedSegments));
  }

  private static List<Generator> system() {
    String shared =
        "'frames':3,'pages':[{'page':'L','pid':[1,2],$},{'page':'A','frame':0},{'page':'B'},{'page':'X','pid':2}]";
    String pooled =
        "'frames':4,'pool':{'least':1,'refill':$},'pages':[{'page':'A','frame':0},{'page':'B','frame':1},{'page':'C','frame':2},{'page':'D','from':'zero'}]";
    return List.of(
        on("placement", SystemDrafts::placement),
        on("fragmentation", SystemDrafts::fragmentation, "internal-for-external"),
        on("swapping", SystemDrafts::swapping),
        on(
            "fault-handling",
            draw ->
                SystemDrafts.kernel(
                    draw, TWO_FRAMES, "", "r A;w A;w B;r C;w C", "w K;r K;r A;r Z")),
        on(
            "instruction-restart",
            draw ->
                SystemDrafts.kernel(
                    draw, TWO_FRAMES, "", "r A, w C;r K, w B;r A, r B;r C", "r K, w A;r B, w C")),
        on(
            "free-frames",
            draw ->
                SystemDrafts.kernel(
                    draw, Draw.fill(pooled, 2), "w D", "r A;r B;r C;w D", "r A;r B")),
        on(
            "page-buffering",
            draw ->
                SystemDrafts.kernel(
                    draw, Draw.fill(pooled, 1), "w D", "r A;r B;r C;w D", "r A;r B;r C")),
        on(
            "shared-pages",
            draw ->
                SystemDrafts.kernel(
                    draw,
                    Draw.fill(shared, "'prot':'r-x'"),
                    "x L",
                    "r A;r B;x L;switch 2/r X/switch 1",
                    "switch 2/x L")),
        on(
            "copy-on-write",
            draw ->
                SystemDrafts.kernel(
                    draw,
                    Draw.fill(shared, "'cow':true,'frame':1"),
                    "",
                    "r L;w L;r A;r B;switch 2/r L/switch 1",
                    "switch 2/w L;w L")),
        on(
            "mapped-files",
            draw ->
                SystemDrafts.kernel(
                    draw,
                    Draw.fill(shared, "'from':'file'"),
                    "w L",
                    "r A;w B;r L;switch 2/r X/switch 1",
                    "switch 2/r L")),
        on(
            "pinning",
            draw ->
                SystemDrafts.kernel(draw, TWO_FRAMES, "pin A", "r B;r C;r K", "r A;unpin A/r C")),
        on(
            "bit-emulation",
            draw ->
                SystemDrafts.kernel(
                    draw,
                    TWO_FRAMES + ",'emulate':true",
                    "r C",
                    "r B;w B;w C;tick",
                    "w C;r B;r C")));
  }

  private static List<Generator> sums() {
    return List.of(
        on("access-time", SumDrafts::accessTime, "access-uncounted", "rates-swapped"),
        on("fault-rate", SumDrafts::faultRate),
        on("table-size", SumDrafts::tableSize, "entries-for-bytes"),
        on("minimum-frames", SumDrafts::minimumFrames, "instruction-forgotten"));
  }
}
