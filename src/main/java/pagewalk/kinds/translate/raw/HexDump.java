package pagewalk.kinds.translate.raw;

import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import pagewalk.machine.mmu.PhysicalMemory;
import pagewalk.machine.mmu.RawEntry;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Hue;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.text.Numbers;

/** Memory as rows of sixteen bytes. */
public final class HexDump {
  private static final int ROW_BYTES = 16;

  private HexDump() {}

  static List<String> columns() {
    return IntStream.range(0, ROW_BYTES)
        .mapToObj(at -> Numbers.hex(at).replace("0x", "+"))
        .toList();
  }

  public static String digits(int value) {
    return digits(value, 1);
  }

  /** Two digits for each byte of a word, with no prefix. */
  static String digits(long word, int bytes) {
    return HexFormat.of().withUpperCase().toHexDigits(word, 2 * bytes);
  }

  /** The addresses of an entry's bytes. */
  static List<Long> addresses(RawEntry entry) {
    return LongStream.range(0, entry.architecture().levels().entryBytes())
        .mapToObj(at -> entry.address() + at)
        .toList();
  }

  /** Where the rows that hold these addresses start. */
  static List<Long> starts(List<Long> addresses) {
    return addresses.stream()
        .map(address -> address & -ROW_BYTES)
        .distinct()
        .sorted(Long::compareUnsigned)
        .toList();
  }

  /** One row, in which the bytes of an entry may stand out. */
  static List<Cell> bytes(PhysicalMemory memory, long start, Optional<RawEntry> marked) {
    List<Long> lit = marked.map(HexDump::addresses).orElse(List.of());
    return LongStream.range(0, ROW_BYTES)
        .map(at -> start + at)
        .mapToObj(
            address ->
                Cell.of(
                        digits(memory.find(address).orElse(0)),
                        marked.isEmpty()
                            ? Role.PLAIN
                            : lit.contains(address) ? Role.CHANGED : Role.QUIET)
                    .in(lit.contains(address) ? Hue.OFFSET : Hue.NONE))
        .toList();
  }

  /** The rows that hold these addresses. */
  public static Panel panel(
      String title,
      String legend,
      PhysicalMemory memory,
      List<Long> addresses,
      Optional<RawEntry> marked) {
    List<Long> starts = starts(addresses);
    List<List<Cell>> rows =
        starts.stream()
            .map(
                start ->
                    Stream.concat(
                            Stream.of(Cell.of(Numbers.hex(start), Role.STRONG)),
                            bytes(memory, start, marked).stream())
                        .toList())
            .toList();
    return new Panel.Table(
        title,
        legend,
        Stream.concat(Stream.of("address"), columns().stream()).toList(),
        rows,
        marked.map(entry -> starts.indexOf(entry.address() & -ROW_BYTES)).orElse(-1));
  }
}
