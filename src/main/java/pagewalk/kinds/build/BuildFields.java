package pagewalk.kinds.build;

import java.util.List;
import java.util.stream.Stream;
import pagewalk.input.json.Field;
import pagewalk.input.json.Node;
import pagewalk.input.json.ObjectShape;
import pagewalk.input.json.Shape;
import pagewalk.kinds.common.CommonFields;
import pagewalk.kinds.common.TlbReader;
import pagewalk.machine.mmu.Levels;
import pagewalk.machine.mmu.Tlb;
import pagewalk.text.Text;

/** The fields of {@code build} puzzles, and the readers that several forms share. */
final class BuildFields {
  static final int MOST_PAGES = 64;
  static final int MOST_TABLES = 8;
  static final int MOST_COLUMNS = 8;
  static final int LAST_FRAME = 99;

  private static final List<Field<?>> REGION =
      List.of(
          Field.required("name", Shape.like("code", "heap"), "One word, which moves use."),
          Field.optional("pages", Shape.whole(1, 1 << 16), "How many pages it has, 1 by default."),
          Field.optional(
              "at", Shape.unsigned(), "Its first page. A layout may leave it to the player."),
          Field.optional("fixed", Shape.flag(), "In a layout, whether it must stay where it is."),
          Field.optional("frame", Shape.whole(0, LAST_FRAME), "The frame of its first page."),
          CommonFields.PROT,
          Field.optional(
              "process", Shape.like("parent", "child"), "With 'share', whose page it is."),
          Field.optional(
              "holds",
              Shape.like("zeros"),
              "With 'share', what it holds at the start: by default, its name."),
          Field.optional(
              "shared",
              Shape.flag(),
              "With 'share', whether other processes must see its writes."));

  /** The fields that only some goals read. */
  static final List<Field<?>> BY_GOAL =
      List.of(
          Field.optional(
              "levels", Shape.whole(1, 3).list(), "The bits of each level's index, from the top."),
          Field.optional(
              "tables",
              Shape.whole(2, MOST_TABLES),
              "How many frames, from 0 up, can hold tables."),
          Field.optional(
              "entries",
              Shape.like("0 1 2", "2 0 14 r-x").list(),
              "With 'mend', the entries, as TABLE INDEX FRAME RIGHTS."),
          Field.optional("space", Shape.whole(2, MOST_PAGES), "How many pages a layout may use."),
          Field.optional(
              "tlb",
              Shape.object(
                  Field.required("entries", CommonFields.FRAMES, "How many entries it has."),
                  Field.optional(
                      "ways", CommonFields.FRAMES, "The entries in each set: by default, all.")),
              "The TLB, which replaces by LRU."),
          Field.optional(
              "buckets",
              Shape.whole(2, MOST_COLUMNS),
              "The size of the inverted table's hash table."),
          Field.optional(
              "memory", Shape.unsigned(), "With 'large-pages', the bytes that the pages may fill."),
          Field.optional(
              "program",
              Shape.like("3 times: a[0] b[0-3] c").list(),
              "The pages read, line by line."));

  private BuildFields() {}

  static List<Field<?>> all() {
    return Stream.concat(
            Stream.of(
                Field.required(
                    "goal",
                    Shape.word(Stream.of(Goal.values()).map(Text::id).toList()),
                    "What the player builds, and what is counted."),
                Field.required(
                    "regions", ObjectShape.of(REGION).list(), "The parts of the address space.")),
            BY_GOAL.stream())
        .toList();
  }

  static Levels levels(Node puzzle) {
    Node node = puzzle.field("levels");
    List<Integer> bits = node.items().stream().map(level -> level.integer(1, 3)).toList();
    if (bits.size() < 2 || bits.size() > 3) {
      throw node.error("list two or three levels");
    }
    return new Levels(bits, Integer.BYTES);
  }

  /** How many pages the levels can map. */
  static int pages(Levels levels) {
    return (int) levels.entries(0) << levels.shift(0);
  }

  static Tlb emptyTlb(Node puzzle) {
    puzzle.field("tlb").allowOnly(List.of("entries", "ways"));
    return new Tlb(TlbReader.shape(puzzle.field("tlb")), List.of());
  }

  /** Refuses any field of a region but its name and these. */
  static void allowInRegion(Node region, String... used) {
    region.allowFields(REGION);
    for (Field<?> field : REGION) {
      if (!field.required()
          && !List.of(used).contains(field.name())
          && region.optional(field.name()).isPresent()) {
        throw region.field(field.name()).error("this puzzle's goal has no use for this");
      }
    }
  }
}
