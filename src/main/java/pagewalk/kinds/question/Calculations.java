package pagewalk.kinds.question;

import static pagewalk.input.json.Field.optional;

import java.util.List;
import java.util.stream.Stream;
import pagewalk.input.json.Field;
import pagewalk.input.json.Shape;
import pagewalk.kinds.question.calc.Convention;
import pagewalk.kinds.question.calc.Variable;

/** The sums about times and sizes, and their givens. */
final class Calculations {
  static final List<Sum> SUMS =
      List.of(
          new Sum("access-time", TimeSums::accessTime),
          new Sum("hit-rate", TimeSums::hitRate),
          new Sum("fault-time", TimeSums::faultTime),
          new Sum("fault-rate", TimeSums::faultRate),
          new Sum("prepaging", TimeSums::prepaging),
          new Sum("address-split", SizeSums::addressSplit),
          new Sum("table-size", SizeSums::tableSize),
          new Sum("tree-size", SizeSums::treeSize),
          new Sum("levels", SizeSums::levels),
          new Sum("inverted-size", SizeSums::invertedSize),
          new Sum("tlb-reach", SizeSums::tlbReach),
          new Sum("fragmentation", SizeSums::fragmentation));
  private static final Shape<?> TIME = Shape.like("100 ns", "8 ms");
  private static final Shape<?> RATIO = Shape.like("95%", "1 in 1000");
  private static final Shape<?> SIZE = Shape.like("4 KB", "2^20");

  private Calculations() {}

  static List<Field<?>> givens() {
    return Stream.concat(times().stream(), sizes().stream()).toList();
  }

  private static List<Field<?>> times() {
    return List.of(
        optional("tlb", TIME, "The time of a TLB lookup."),
        optional(
            "memory",
            TIME,
            "The time of a memory access; for sizes and inverted-size, the size of physical"
                + " memory."),
        optional("hit", RATIO, "The TLB's hit rate."),
        optional(
            "convention",
            Shape.word("serial", "parallel", "free"),
            "When the TLB's time is paid: always, on a hit only, or never."),
        optional(
            "steps",
            Shape.word("all", "none"),
            "Whether a hit and a miss are asked for before the average."),
        optional("walk", TIME, "The time to read the page table."),
        optional("target", TIME, "The mean time that is wanted."),
        optional("rate", RATIO, "The share of accesses that fault, or of misses: see 'ratePer'."),
        optional("service", TIME, "The time to serve a fault, the access included."),
        optional("clean", TIME, "In place of 'service', the time of a fault with a clean victim."),
        optional("dirty", TIME, "In place of 'service', the time of a fault with a dirty victim."),
        optional("dirtyShare", RATIO, "The share of victims that are dirty."),
        optional("extra", TIME, "The time of each further page in the same read."),
        optional(
            "pages",
            Shape.unsigned(),
            "The pages of the address space; for prepaging, how many further pages are read"
                + " ahead."));
  }

  private static List<Field<?>> sizes() {
    return List.of(
        optional("pageSize", SIZE, "The size of a page, a power of two."),
        optional("addressBits", Shape.unsigned(), "The bits in a virtual address."),
        optional(
            "addresses", Shape.unsigned().orList(), "Addresses to split into page and offset."),
        optional("entryBytes", SIZE, "The size of a table's entry."),
        optional(
            "levels",
            Shape.unsigned().orList(),
            "For access-time, how many levels the table has; for tree-size, the index bits of"
                + " each."),
        optional("low", SIZE, "How much is in use at the bottom of the address space."),
        optional("high", SIZE, "How much is in use at the top of the address space."),
        optional("entries", Shape.unsigned(), "How many entries the TLB has."),
        optional("workingSet", SIZE, "The size of the program's working set."),
        optional("sizes", SIZE.orList(), "The size of each process."));
  }

  /** Those of 'sizes' and 'times'. */
  static List<Field<?>> solverGivens() {
    return Stream.concat(
            Stream.of(Variable.values())
                .<Field<?>>map(
                    each ->
                        optional(
                            each.id(),
                            each == Variable.LEVEL_BITS
                                ? Shape.like("10, 10").orList().node()
                                : switch (each.unit()) {
                                  case TIME -> TIME.node();
                                  case RATIO -> RATIO.node();
                                  case SIZE -> SIZE.node();
                                  case COUNT -> Shape.like("12", "2^10");
                                },
                            each.label() + ".")),
            Stream.of(Convention.values())
                .map(each -> optional(each.id(), Shape.word(each.words()), each.meaning())))
        .toList();
  }
}
