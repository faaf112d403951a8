package pagewalk.kinds.translate.raw;

import java.util.ArrayList;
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

  /** Returns the start address of each row that holds one of these addresses. */
  static List<Long> starts(List<Long> addresses) {
    return addresses.stream()
        .map(address -> address & -ROW_BYTES)
        .distinct()
        .sorted(Long::compareUnsigned)
        .toList();
  }

  /** Returns one row's cells, highlighting any bytes of the {@code marked} entry. */
  static List<Cell> bytes(PhysicalMemory memory, long start, Optional<RawEntry> marked) {
    List<Long> lit = marked.map(HexDump::addresses).orElse(List.of());
    List<Cell> cells = new ArrayList<>();
    for (int at = 0; at < ROW_BYTES; at++) {
      boolean isLit = lit.contains(start + at);
      Role role = marked.isEmpty() ? Role.PLAIN : isLit ? Role.CHANGED : Role.QUIET;
      cells.add(
          Cell.of(digits(memory.find(start + at).orElse(0)), role)
              .in(isLit ? Hue.OFFSET : Hue.NONE));
    }
    return cells;
  }

  /** The rows that hold these addresses. */
  public static Panel panel(
      String title,
      String legend,
      PhysicalMemory memory,
      List<Long> addresses,
      Optional<RawEntry> marked) {
    List<Long> starts = starts(addresses);
    List<List<Cell>> rows = new ArrayList<>();
    for (long start : starts) {
      Cell address = Cell.of(Numbers.hex(start), Role.STRONG);
      rows.add(Stream.concat(Stream.of(address), bytes(memory, start, marked).stream()).toList());
    }
    List<String> headings = Stream.concat(Stream.of("address"), columns().stream()).toList();
    int current = marked.map(entry -> starts.indexOf(entry.address() & -ROW_BYTES)).orElse(-1);
    return new Panel.Table(title, legend, headings, rows, current);
  }
}
