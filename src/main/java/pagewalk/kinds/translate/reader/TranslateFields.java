package pagewalk.kinds.translate.reader;

import static pagewalk.input.json.Field.optional;
import static pagewalk.input.json.Field.required;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import pagewalk.input.json.Field;
import pagewalk.input.json.Node;
import pagewalk.input.json.ObjectShape;
import pagewalk.input.json.Shape;
import pagewalk.kinds.common.CommonFields;
import pagewalk.kinds.translate.AskedStep;
import pagewalk.text.Text;

/** The fields of {@code translate} puzzles. */
public final class TranslateFields {
  static final int MOST_ROWS = 4096;
  private static final Shape<?> FIGURE =
      Shape.text(NumberReader::checked, List.of("3", "0x3F", "0D"));
  private static final Shape<?> FIGURE_OR_BLANK =
      Shape.text(
          frame -> {
            checkFrame(frame);
            return frame;
          },
          List.of("3", "0x3F", "-", "disk"));
  private static final Field<?> PID =
      optional(
          "pid",
          Shape.whole(0, Integer.MAX_VALUE),
          "The process that it belongs to, 1 by default.");
  private static final Field<?> PAGE = required("page", FIGURE, "The virtual page's number.");
  private static final Field<?> FRAME =
      optional(
          "frame",
          FIGURE_OR_BLANK,
          "The frame that holds it. A dash, X or \"disk\" means that it is not present.");
  private static final Field<?> PRESENT =
      optional(
          "present",
          Shape.flag(),
          "Whether it is in memory, as it is by default. If not, using it is a page fault.");
  private static final Field<?> SHARED =
      optional("shared", Shape.flag(), "True of all the pages that share a frame on purpose.");
  private static final Field<?> LIMIT =
      required("limit", FIGURE, "The segment's size. An offset equal to it is outside.");
  private static final Field<?> SEGMENT_BITS =
      optional(
          "segmentBits",
          Shape.whole(0, 16),
          "How many of an address's top bits choose the segment. Without it, accesses are"
              + " SEGMENT:OFFSET.");

  private static final Field<?> ADDRESS_BITS =
      optional(
          "addressBits",
          Shape.whole(2, Long.SIZE),
          "The width of a virtual address. Needed unless accesses are SEGMENT:OFFSET.");
  private static final Field<?> PAGE_SIZE =
      optional(
          "pageSize",
          Shape.unsigned(),
          "A page's bytes: a power of two, such as 256 or \"4K\". Needed unless the table"
              + " is plain segments.");
  private static final Field<?> PHYSICAL_BITS =
      optional(
          "physicalBits",
          Shape.whole(1, Long.SIZE),
          "The width of a physical address, against which frames are checked.");
  private static final Field<?> INVALID =
      optional(
          "invalid",
          Shape.word(PageListReader.INVALID),
          "What using a page with valid 0, or one that is not listed, is: a segfault by default.");
  private static final Field<?> FRAMES =
      required("frames", Shape.whole(1, MOST_ROWS), "How many frames, and so rows, there are.");
  private static final Field<?> SEARCH =
      optional(
          "search",
          Shape.word("linear", "hash"),
          "How a page is found: linear by default, or by the hash (pid + page) mod buckets.");
  private static final Field<?> BUCKETS =
      optional(
          "buckets",
          Shape.whole(1, MOST_ROWS),
          "With a hash, how many chains there are. By default, one for each frame.");
  private static final Field<?> LEVELS =
      required(
          "levels",
          Shape.whole(1, Integer.SIZE).list(),
          "The index bits of each level from the top, such as [10, 10]. They add up to the"
              + " bits of a page number.");
  private static final Field<?> ENTRY_BYTES =
      optional(
          "entryBytes",
          Shape.whole(1, Long.BYTES),
          "An entry's size: 4 by default, or 8 past 32 address bits. A dump must give it.");
  private static final Field<?> ROOT =
      optional("root", FIGURE, "In a dump, the frame of the top table.");
  private static final Field<?> MEMORY =
      optional(
          "memory",
          Shape.like("7f 82 7f 7f").byName(),
          "A dump: hex bytes for each frame's number. An entry's top bit is valid, and the"
              + " rest is a frame.");

  /** The values of a table's {@code type}. */
  public enum TableType {
    LINEAR,
    MULTILEVEL,
    INVERTED,
    SEGMENTS,
    PAGED_SEGMENTS
  }

  private static final Field<?> TYPE =
      optional(
          "type",
          Shape.word(Stream.of(TableType.values()).map(Text::id).toList()),
          "How the table is built. Linear by default.");

  static final List<Field<?>> ENTRY =
      List.of(
          PAGE,
          FRAME,
          PID,
          PRESENT,
          CommonFields.PROT,
          SHARED,
          optional(
              "valid",
              Shape.flag(),
              "Whether it is mapped, as it is by default. If not, using it is a segfault."),
          optional(
              "entry",
              Shape.like("0x8000000c"),
              "In place of 'valid' and 'frame': hex whose top bit is valid, and the rest a"
                  + " frame."),
          optional("referenced", Shape.flag(), "Its R bit, false by default."),
          optional("modified", Shape.flag(), "Its M bit, false by default."));
  static final List<Field<?>> TLB_ENTRY =
      List.of(
          optional("page", FIGURE_OR_BLANK, "The virtual page's number. Or give 'set' and 'tag'."),
          optional("set", FIGURE, "The set that it is in. Not needed if there is only one."),
          optional("tag", FIGURE_OR_BLANK, "The page's number divided by the number of sets."),
          optional("valid", Shape.flag(), "If false, the entry is a free way."),
          PID,
          CommonFields.PROT,
          SHARED,
          optional(
              "frame",
              FIGURE_OR_BLANK,
              "Its frame. It must agree with the table, or else add a page that is left out."),
          optional("modified", Shape.flag(), "The entry's M bit. By default, the table's."));
  static final List<Field<?>> SEGMENT =
      List.of(
          LIMIT,
          CommonFields.PROT,
          PID,
          required("base", FIGURE, "The physical address of its offset 0."),
          optional(
              "grows",
              Shape.word("up", "down"),
              "With down, it lies just below its base. That needs 'segmentBits'."));
  static final List<Field<?>> SEGMENT_ENTRY = List.of(PAGE, FRAME, PRESENT, SHARED);
  static final List<Field<?>> PAGED_SEGMENT =
      List.of(
          optional(
              "limit", FIGURE, "The segment's size. By default it ends with its highest page."),
          CommonFields.PROT,
          PID,
          required("pages", ObjectShape.of(SEGMENT_ENTRY).list(), "The segment's own page table."));

  private static final Field<?> PAGES =
      required(
          "pages",
          ObjectShape.of(ENTRY).list(),
          "The pages that are mapped. One that is not listed is not.");

  static final List<Field<?>> LINEAR_TABLE = List.of(TYPE, PAGES);
  static final List<Field<?>> TREE = List.of(TYPE, PAGES, LEVELS, ENTRY_BYTES);
  static final List<Field<?>> DUMP = List.of(TYPE, LEVELS, ROOT, ENTRY_BYTES, MEMORY);
  static final List<Field<?>> INVERTED_TABLE = List.of(TYPE, PAGES, FRAMES, SEARCH);
  static final List<Field<?>> HASHED_TABLE = List.of(TYPE, PAGES, FRAMES, SEARCH, BUCKETS);
  static final List<Field<?>> SEGMENT_TABLE = List.of(TYPE, segments(SEGMENT), SEGMENT_BITS);

  static final Field<?> HOLDS =
      optional(
          "holds", ObjectShape.of(TLB_ENTRY).list(), "The entries at the start, oldest first.");
  private static final Field<?> TABLE =
      optional(
          "table", table(), "The page table or the segment table. Give this or 'architecture'.");
  private static final Field<?> TLB =
      optional("tlb", CommonFields.tlb(HOLDS), "A TLB in front of the table. Not with segments.");
  private static final Field<?> ITLB =
      optional("itlb", TLB.shape(), "A second TLB, for instruction fetches.");

  private static final List<Field<?>> AROUND_TABLE =
      List.of(
          PHYSICAL_BITS,
          INVALID,
          TLB,
          ITLB,
          FaultServiceReader.ON_FAULT,
          CacheReader.CACHE,
          FaultServiceReader.TIMES,
          optional(
              "independent",
              Shape.flag(),
              "Whether every access finds the machine as it was at the start, as many exams have"
                  + " it."));

  static final List<Field<?>> PAGED_MACHINE =
      Stream.concat(Stream.of(ADDRESS_BITS, PAGE_SIZE, TABLE), AROUND_TABLE.stream()).toList();
  static final List<Field<?>> RAW_MACHINE =
      Stream.concat(RawFields.MACHINE.stream(), AROUND_TABLE.stream()).toList();
  static final List<Field<?>> SEGMENT_MACHINE =
      List.of(ADDRESS_BITS, PAGE_SIZE, TABLE, SEGMENT_BITS);
  static final List<Field<?>> PAGED_SEGMENT_MACHINE =
      List.of(ADDRESS_BITS, PHYSICAL_BITS, PAGE_SIZE, TABLE, SEGMENT_BITS);

  private TranslateFields() {}

  public static List<Field<?>> all() {
    return List.of(
        required(
            "machine",
            ObjectShape.of(
                Stream.of(PAGED_MACHINE, List.<Field<?>>of(SEGMENT_BITS), RawFields.MACHINE)
                    .flatMap(List::stream)
                    .toList()),
            "The hardware."),
        required(
            "accesses",
            Shape.like(
                    "0x3A5",
                    "w 933",
                    "x 0x10",
                    "switch 2",
                    "1:400",
                    "mode kernel",
                    "physical 0x3A5",
                    "indexes 3 5 + 0x10")
                .list(),
            "Addresses to translate, each after r (the default), w or x; or \"switch PID\" or"
                + " \"mode kernel\"; or, to go backwards, \"physical ADDRESS\" or \"indexes I J +"
                + " OFFSET\"."),
        optional(
            "ask",
            Shape.word(Stream.of(AskedStep.values()).map(Text::id).toList()).list(),
            "The steps asked besides the address. By default, all but needs-copy, bits, reads and"
                + " final; [] asks for the answer alone."),
        optional(
            "base",
            Shape.word("hex", "decimal"),
            "How numbers are shown. By default, as the accesses are written."),
        optional(
            "radix",
            Shape.word(NumberReader.RADIXES),
            "How pages, frames, tags and addresses with no 0x are read: 10 by default."));
  }

  private static void checkFrame(Node frame) {
    if (!NumberReader.isBlank(frame)) {
      NumberReader.checkAny(frame);
    }
  }

  private static Shape<?> table() {
    Field<?> laidOut =
        optional(
            PAGES.name(),
            PAGES.shape(),
            "The pages that are mapped, for which the engine lays out the tables. Give this, or"
                + " 'root' and 'memory'.");
    Map<String, List<Field<?>>> types = new LinkedHashMap<>();
    for (TableType type : TableType.values()) {
      types.put(
          Text.id(type),
          switch (type) {
            case LINEAR -> List.of(PAGES);
            case MULTILEVEL -> List.of(LEVELS, laidOut, ENTRY_BYTES, ROOT, MEMORY);
            case INVERTED -> List.of(PAGES, FRAMES, SEARCH, BUCKETS);
            case SEGMENTS -> List.of(SEGMENT_BITS, segments(SEGMENT));
            case PAGED_SEGMENTS -> List.of(SEGMENT_BITS, segments(PAGED_SEGMENT));
          });
    }
    types.put("", List.of(PAGES));
    return ObjectShape.cases(List.of(TYPE), types);
  }

  private static Field<?> segments(List<Field<?>> segment) {
    return required(
        "segments",
        ObjectShape.of(segment).list(),
        "The segments. Each process's are numbered from 0.");
  }
}
