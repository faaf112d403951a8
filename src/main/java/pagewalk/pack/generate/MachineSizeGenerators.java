package pagewalk.pack.generate;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import pagewalk.machine.mmu.Architecture;
import pagewalk.text.Numbers;

/**
 * Generates questions on sizes for a course's own machine. Its layout never varies, so they ask
 * mostly for figures that depend on the program, the memory, the TLB or the cache.
 */
final class MachineSizeGenerators {
  private MachineSizeGenerators() {}

  /**
   * Combines two generators: {@code own} if the course has a machine, and otherwise {@code any}.
   */
  static Function<Draw, Optional<Spec>> orAny(
      BiFunction<Draw, Architecture, Optional<Spec>> own, Function<Draw, Optional<Spec>> any) {
    return draw ->
        draw.machine().map(real -> own.apply(draw, real)).orElseGet(() -> any.apply(draw));
  }

  private static SolvedQuestions layout(Draw draw, Architecture real) {
    return new SolvedQuestions(draw, "sizes")
        .with("pageSize", Numbers.bytes(real.geometry().pageSize()))
        .with("addressBits", real.geometry().addressBits());
  }

  static Optional<Spec> addressSplit(Draw draw, Architecture real) {
    long address =
        draw.address(
            draw.random().between(3, draw.by(60, 4000, 250_000)), real.geometry().offsetBits());
    return layout(draw, real)
        .with("address", draw.level() == 2 ? String.valueOf(address) : Numbers.hex(address))
        .with("frame", draw.random().between(2, 600))
        .ask("addressBits pageSize address frame > offsetBits page offset physical");
  }

  static Optional<Spec> bitWidths(Draw draw, Architecture real) {
    SeededRandom random = draw.random();
    SolvedQuestions machine =
        layout(draw, real)
            .with("physicalBits", random.between(24, 44))
            .with("tlbEntries", 1 << random.between(4, 11))
            .with("tlbWays", random.pick(2, 4, 8))
            .with("pidBits", random.between(4, 16))
            .with("tlbFlagBits", random.between(2, 8));
    SizeGenerators.addCache(machine, random);
    return machine.askByLevel(
        """
        1: addressBits pageSize memory > physicalBits frameBits frames
        2: addressBits pageSize memory tlbEntries tlbWays > frameBits tlbIndexBits tlbTagBits
        2: addressBits pageSize memory cacheSize blockSize cacheWays > frameBits cacheIndexBits \
        cacheTagBits
        3: addressBits pageSize memory tlbEntries tlbWays pidBits tlbFlagBits > tlbTagBits \
        frameBits tlbEntryBits
        3: addressBits pageSize tlbEntryBits pidBits tlbFlagBits tlbSets > tlbTagBits frameBits \
        memory
        """);
  }

  /** The multi-level page table of a process that uses both ends of its address space. */
  static Optional<Spec> tableSize(Draw draw, Architecture real) {
    record Tree(String pageSize, List<Integer> levels, int entryBytes, String low, String high) {}
    SeededRandom random = draw.random();
    // At the hardest level, the low region is large enough to need several tables below the root.
    int gigabytes = real.levels().count() > 3 ? 100 : 1;
    String low =
        switch (draw.level()) {
          case 1 -> random.between(3, 60) + "M";
          case 2 -> random.between(2, 20) + "G";
          default -> random.between(6, 60) * gigabytes + "G";
        };
    String high = draw.level() == 3 ? random.between(3, 90) + "M" : random.pick(8, 64, 512) + "K";
    String pageSize = Numbers.bytes(real.geometry().pageSize());
    Tree tree = new Tree(pageSize, real.levels().bits(), real.levels().entryBytes(), low, high);
    return Spec.calculation("tree-size", tree);
  }

  static Optional<Spec> sparseTables(Draw draw, Architecture real) {
    return layout(draw, real)
        .with("entryBytes", real.levels().entryBytes())
        .with("levels", real.levels().count())
        .with("touchedPages", draw.random().between(11, 99) * draw.by(100, 500, 10_000))
        .ask(
            "addressBits pageSize entryBytes levels touchedPages > fewestTables mostTables"
                + (draw.level() == 1 ? "" : " fewestBytes"));
  }

  static Optional<Spec> tlbReach(Draw draw, Architecture real) {
    SeededRandom random = draw.random();
    return layout(draw, real)
        .with("tlbEntries", random.pick(2, 3, 5) << random.between(3, 8))
        .with("processSize", random.between(3, 60) * draw.by(1, 1, 10) + " MB")
        .ask(
            draw.level() == 1
                ? "pageSize tlbEntries processSize > reach processPages"
                : "reach pageSize processSize > tlbEntries processPages");
  }
}
