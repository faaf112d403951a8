package pagewalk.kinds.translate.raw;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pagewalk.kinds.translate.Base;
import pagewalk.kinds.translate.paging.AddressView;
import pagewalk.machine.mmu.Architecture;
import pagewalk.machine.mmu.EntryFormat;
import pagewalk.machine.mmu.RawEntry;
import pagewalk.machine.mmu.RawTable;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Hue;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.text.Text;

/** Raw entries, drawn. */
final class RawPanels {
  private static final int NIBBLE = 4;

  private RawPanels() {}

  /** An entry's bits, cut into its frame and its flags. */
  static Panel.Address entry(RawEntry entry) {
    EntryFormat format = entry.architecture().format();
    List<Panel.Field> fields = new ArrayList<>();
    int bit = entry.architecture().levels().entryBytes() * Byte.SIZE - 1;
    while (bit >= 0) {
      int low = bit == format.frameHigh() ? format.frameLow() : bit;
      String names = namesAt(format, bit);
      while (bit != format.frameHigh()
          && names.isEmpty()
          && low > 0
          && low - 1 != format.frameHigh()
          && namesAt(format, low - 1).isEmpty()) {
        low--;
      }
      long value = entry.word() << (Long.SIZE - 1 - bit) >>> (Long.SIZE - 1 - bit + low);
      if (bit == format.frameHigh()) {
        // A wide frame's leading zeros are left out, to keep the entry on one line.
        int shown =
            Math.min(
                format.frameBits(),
                Math.max(
                    2 * NIBBLE,
                    (Long.SIZE - Long.numberOfLeadingZeros(value) + NIBBLE - 1) / NIBBLE * NIBBLE));
        fields.add(
            new Panel.Field(
                "frame, " + RawWording.range(bit, low),
                AddressView.binary(value, shown),
                Cell.EMPTY.in(Hue.FRAME)));
      } else if (!names.isEmpty() || value != 0 || bit < format.frameHigh()) {
        fields.add(
            new Panel.Field(
                names.isEmpty() ? RawWording.range(bit, low) : names,
                AddressView.binary(value, bit - low + 1),
                Cell.EMPTY));
      }
      bit = low - 1;
    }
    return new Panel.Address(
        "The entry " + RawWording.word(entry), entry.architecture().title(), fields, List.of());
  }

  private static String namesAt(EntryFormat format, int position) {
    return format.bits().stream()
        .filter(bit -> bit.position() == position)
        .map(EntryFormat.Bit::name)
        .collect(Collectors.joining("/"));
  }

  static Panel format(Architecture architecture, boolean asBytes) {
    String order =
        !asBytes || architecture.levels().entryBytes() == 1
            ? ""
            : architecture.order() == Architecture.ByteOrder.LITTLE_ENDIAN
                ? "Its low byte comes first."
                : "Its high byte comes first.";
    return new Panel.Prose(
        architecture.isReal() ? architecture.title() : "The format",
        List.of(
            Cell.of(Text.sentences(RawWording.sizes(architecture), order)),
            Cell.of(RawWording.bits(architecture))));
  }

  /**
   * One table on a walk.
   *
   * @param found whether the entry that the walk reads is marked
   * @param passed whether the walk has gone on from that entry
   */
  static Panel.Table table(
      RawTable table, RawEntry read, boolean found, boolean passed, Base base) {
    List<RawEntry> entries =
        Stream.concat(
                table.entries(read.level(), read.table()).stream(),
                Stream.of(read).filter(any -> found))
            .distinct()
            .sorted(Comparator.comparingLong(RawEntry::index))
            .toList();
    List<List<Cell>> rows =
        entries.stream()
            .map(
                entry ->
                    List.of(
                        Cell.of(base.show(entry.index()), Role.STRONG)
                            .in(Hue.level(read.level()))
                            .playing(found ? "" : "index " + base.show(entry.index())),
                        Cell.of(RawWording.word(entry))
                            .in(
                                passed && entry.equals(read)
                                    ? Hue.level(read.level() + 1)
                                    : Hue.NONE)))
            .toList();
    return new Panel.Table(
        "At " + base.show(read.table()),
        passed ? "" : "the rest are 0",
        List.of(table.architecture().levelNames().get(read.level()), "entry"),
        rows,
        found ? entries.indexOf(read) : -1);
  }

  /** Entries by their addresses alone, as an exam prints them. */
  static Panel words(RawTable table, List<Long> addresses, Base base) {
    List<List<Cell>> rows =
        addresses.stream()
            .map(
                address ->
                    List.of(
                        Cell.of(base.show(address), Role.STRONG),
                        Cell.of(RawWording.word(table.entry(0, address, 0)))))
            .toList();
    return new Panel.Table(
        "Memory, with the top table at " + base.show(table.root()),
        "the rest is 0",
        List.of("address", "entry"),
        rows,
        -1);
  }
}
