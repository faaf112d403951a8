package pagewalk.kinds.translate.reader;

import static pagewalk.input.json.Field.optional;
import static pagewalk.input.json.Field.required;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pagewalk.input.json.Field;
import pagewalk.input.json.ObjectShape;
import pagewalk.input.json.Shape;
import pagewalk.machine.mmu.EntryFlag;
import pagewalk.text.Text;

/** The fields of a machine whose table is raw entries. */
final class RawFields {
  static final List<String> ORDERS = List.of("little", "big");
  static final List<String> RIGHTS = List.of("every-level", "leaf");
  static final List<String> MODES = List.of("user", "kernel");

  static final List<Field<?>> LAYOUT =
      Stream.concat(
              Stream.of(
                  required(
                      "addressBits", Shape.whole(2, Long.SIZE), "The width of a virtual address."),
                  required("pageSize", Shape.unsigned(), "A page's bytes: a power of two."),
                  optional(
                      "levels",
                      Shape.whole(1, ArchitectureReader.MOST_INDEX_BITS).list(),
                      "The index bits of each level from the top. By default there is one level."),
                  required("entryBytes", Shape.whole(1, Long.BYTES), "An entry's size."),
                  required(
                      "frame",
                      Shape.like("31-12"),
                      "The range of an entry's bits that holds the frame number."),
                  optional(
                      "byteOrder",
                      Shape.word(ORDERS),
                      "Which byte of an entry comes first in memory: the low one (little) or the"
                          + " high one (big)."),
                  optional(
                      "rights",
                      Shape.word(RIGHTS),
                      "Whether every level must allow an access, as by default, or only the last"
                          + " entry.")),
              Stream.of(EntryFlag.values())
                  .map(
                      flag ->
                          optional(
                              name(flag),
                              Shape.whole(0, Long.SIZE - 1),
                              "The bit that is 1 " + meaning(flag) + ".")))
          .toList();

  static final List<Field<?>> MACHINE =
      List.of(
          optional(
              "architecture",
              Shape.text(ArchitectureReader::real, ArchitectureReader.NAMES)
                  .node()
                  .orObject(ObjectShape.of(LAYOUT)),
              "In place of 'table': the real machine whose entries are in memory, or a layout of"
                  + " your own."),
          optional(
              "root",
              Shape.text(NumberReader::checked, List.of("0x87FC1000")),
              "The physical address of the top table."),
          optional(
              "entries",
              Shape.text(NumberReader::checked, List.of("0x21FDC001")).byName(),
              "The entry at each physical address. The rest of memory is zero."),
          optional(
              "memory",
              Shape.like("01 c0 fd 21").byName(),
              "Hex bytes from each physical address: data, or the tables themselves."),
          optional(
              "vmprint",
              Shape.text().orList(),
              "In place of 'root' and 'entries': what xv6 prints of a table, as one text or a list"
                  + " of lines."),
          optional(
              "mode", Shape.word(MODES), "The mode in which accesses start: user by default."));

  private RawFields() {}

  /** "noExecute". */
  static String name(EntryFlag flag) {
    return Pattern.compile("-(.)")
        .matcher(Text.id(flag))
        .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
  }

  private static String meaning(EntryFlag flag) {
    return switch (flag) {
      case VALID -> "in an entry that can be used";
      case PRESENT -> "if the page is in memory";
      case READ -> "if the page may be read";
      case WRITE -> "if the page may be written";
      case EXECUTE -> "if the page may be executed";
      case READ_ONLY -> "if the page may not be written";
      case NO_EXECUTE -> "if the page may not be executed";
      case USER -> "if user mode may use the page";
      case GLOBAL -> "in a page that every process has. It is only shown";
      case ACCESSED -> "once the page has been used";
      case DIRTY -> "once the page has been written";
      case LARGE -> "in an upper entry that maps a large page";
    };
  }
}
