package pagewalk.kinds.translate.paging;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pagewalk.kinds.common.UseBits;
import pagewalk.kinds.translate.Base;
import pagewalk.kinds.translate.raw.HexDump;
import pagewalk.machine.mmu.PhysicalCache;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Hue;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.text.Numbers;
import pagewalk.text.Text;

/** A physical address looked up in a cache, and how to draw that. */
record CacheLookup(PhysicalCache cache, long address, Base base) {
  /** Of a longer block, the bytes share one cell. */
  private static final int MOST_BYTE_COLUMNS = 16;

  boolean hit() {
    return cache.find(address).isPresent();
  }

  /** The address cut for the cache, with the values of its last {@code known} fields. */
  Panel fields(int known) {
    long tag = cache.tag(address);
    List<Panel.Field> fields =
        new ArrayList<>(List.of(AddressView.field("tag", tag, 1, known > 2, base, Hue.FRAME)));
    if (cache.setBits() > 0) {
      fields.add(
          AddressView.field(
              "set", cache.set(address), cache.setBits(), known > 1, base, Hue.level(0)));
    }
    fields.add(
        AddressView.field(
            "block offset",
            cache.offset(address),
            cache.offsetBits(),
            known > 0,
            base,
            Hue.OFFSET));
    return new Panel.Address("Physical address " + base.show(address), "", fields, List.of());
  }

  /** Its lines, with the address's set marked if that is {@code found}. */
  Panel table(boolean found) {
    boolean hasBytes =
        cache.blockBytes() <= MOST_BYTE_COLUMNS
            && cache.lines().stream().anyMatch(line -> !line.bytes().isEmpty());
    List<PhysicalCache.Line> lines =
        cache.lines().stream()
            .sorted(
                Comparator.comparingInt(PhysicalCache.Line::set)
                    .thenComparingInt(PhysicalCache.Line::way))
            .toList();
    List<String> columns = new ArrayList<>(List.of("set", "tag", "valid"));
    IntStream.range(0, hasBytes ? cache.blockBytes() : 0)
        .forEach(at -> columns.add(Numbers.hex(at).replace("0x", "+")));
    List<List<Cell>> rows = new ArrayList<>();
    for (PhysicalCache.Line line : lines) {
      Role role = line.valid() ? Role.PLAIN : Role.QUIET;
      List<Cell> row =
          new ArrayList<>(
              List.of(
                  Cell.of(base.show(line.set()), Role.STRONG).in(Hue.level(0)),
                  Cell.of(base.show(line.tag()), role).in(Hue.FRAME),
                  Cell.of(UseBits.digit(line.valid()), role)));
      IntStream.range(0, hasBytes ? cache.blockBytes() : 0)
          .mapToObj(line.bytes()::get)
          .forEach(value -> row.add(Cell.of(value == null ? "-" : HexDump.digits(value), role)));
      rows.add(row);
    }
    String legend =
        Text.count(cache.sets(), "set")
            + " of "
            + Text.count(cache.ways(), "line")
            + ", blocks of "
            + Numbers.bytes(cache.blockBytes())
            + (lines.size() < cache.sets() * cache.ways() ? "; the rest is empty" : "");
    return new Panel.Table(
        "Cache",
        legend,
        columns,
        rows,
        found
            ? lines.stream().map(PhysicalCache.Line::set).toList().indexOf(cache.set(address))
            : -1);
  }

  /** The byte that a hit shows, if the table has room to show it. */
  Optional<Integer> shownByte() {
    return cache.read(address).filter(any -> cache.blockBytes() <= MOST_BYTE_COLUMNS);
  }

  String working() {
    String place = "Set " + base.show(cache.set(address));
    String tag = "tag " + base.show(cache.tag(address));
    return hit()
        ? place + " holds " + tag + ": a cache hit."
        : cache.matching(address).findAny().isPresent()
            ? place + " has " + tag + ", but that line is not valid: a cache miss."
            : place + " does not hold " + tag + ": a cache miss.";
  }
}
