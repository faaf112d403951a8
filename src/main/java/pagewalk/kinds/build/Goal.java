package pagewalk.kinds.build;

import java.util.List;
import pagewalk.input.json.Field;
import pagewalk.input.json.Node;
import pagewalk.input.json.Shape;
import pagewalk.kinds.common.CommonFields;
import pagewalk.kinds.common.TlbReader;
import pagewalk.machine.mmu.Levels;
import pagewalk.machine.mmu.Tlb;

/** What a puzzle asks for, and the unit in which its cost is counted. */
enum Goal {
  WRITE_TABLES("table page"),
  MEND("changed entry"),
  SHARE("frame"),
  LARGE_PAGES("TLB miss"),
  FEWEST_TABLES("table page"),
  FEWEST_MISSES("TLB miss"),
  FEWEST_HITS("TLB hit"),
  SHORTEST_CHAINS("probe");

  static final int MOST_PAGES = 64;
  static final int MOST_COLUMNS = 8;

  static final Field<Levels> LEVELS =
      Field.conditional(
          "levels",
          Shape.whole(1, 3).list().node().map(Goal::levels),
          "The bits of each level's index, from the top.");
  static final Field<Integer> TABLES =
      Field.conditional(
          "tables", Shape.whole(2, 8), "How many frames, from 0 up, can hold tables.");
  static final Field<List<Node>> ENTRIES =
      Field.conditional(
          "entries",
          Shape.like("0 1 2", "2 0 14 r-x").list(),
          "With 'mend', the entries, as TABLE INDEX FRAME PERMISSIONS.");
  static final Field<Node> SPACE =
      Field.conditional(
          "space", Shape.whole(2, MOST_PAGES).node(), "How many pages a layout may use.");
  private static final Shape<Node> TLB_SIZE =
      Shape.object(
          Field.required("entries", CommonFields.FRAMES, "How many entries it has."),
          Field.optional("ways", CommonFields.FRAMES, "The entries in each set: by default, all."));
  static final Field<Tlb.Shape> TLB =
      Field.conditional("tlb", TLB_SIZE.map(TlbReader::shape), "The TLB, which replaces by LRU.");
  static final Field<Integer> BUCKETS =
      Field.conditional("buckets", Shape.whole(2, MOST_COLUMNS), "The size of the hash table.");
  static final Field<Long> MEMORY =
      Field.conditional(
          "memory", Shape.unsigned(), "With 'large-pages', the bytes that the pages may fill.");
  static final Field<List<Node>> PROGRAM =
      Field.conditional(
          "program", Shape.like("3 times: a[0] b[0-3] c").list(), "The pages read, line by line.");
  static final List<Field<?>> FIELDS =
      List.of(LEVELS, TABLES, ENTRIES, SPACE, TLB, BUCKETS, MEMORY, PROGRAM);

  private final String unit;

  Goal(String unit) {
    this.unit = unit;
  }

  private static Levels levels(Node node) {
    List<Integer> bits = node.items().stream().map(level -> level.integer(1, 3)).toList();
    if (bits.size() < 2 || bits.size() > 3) {
      throw node.error("list two or three levels");
    }
    return new Levels(bits, Integer.BYTES);
  }

  /** The fields that this goal requires. It allows none of the others. */
  List<Field<?>> fields() {
    return switch (this) {
      case WRITE_TABLES -> List.of(LEVELS, TABLES);
      case MEND -> List.of(LEVELS, TABLES, ENTRIES);
      case SHARE -> List.of();
      case LARGE_PAGES -> List.of(TLB, MEMORY, PROGRAM);
      case FEWEST_TABLES -> List.of(LEVELS, SPACE);
      case FEWEST_MISSES, FEWEST_HITS -> List.of(TLB, SPACE, PROGRAM);
      case SHORTEST_CHAINS -> List.of(BUCKETS, SPACE, PROGRAM);
    };
  }

  /** A cost in words: "3 TLB misses". */
  String count(int cost) {
    String plural = unit.replaceFirst("ss$", "sse").replaceFirst("y$", "ie") + "s";
    return cost + " " + (cost == 1 ? unit : plural);
  }
}
