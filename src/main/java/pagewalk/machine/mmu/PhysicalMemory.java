package pagewalk.machine.mmu;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Immutable bytes at physical addresses. Those that are not listed are zero. */
public final class PhysicalMemory {
  public static final PhysicalMemory EMPTY = new PhysicalMemory(Map.of());

  private final NavigableMap<Long, Integer> given;

  /** Stored apart from {@code given}, so that a write does not copy all of memory. */
  private final NavigableMap<Long, Integer> written;

  public PhysicalMemory(Map<Long, Integer> bytes) {
    this(sorted(bytes), sorted(Map.of()));
  }

  private PhysicalMemory(NavigableMap<Long, Integer> given, NavigableMap<Long, Integer> written) {
    this.given = given;
    this.written = written;
  }

  private static NavigableMap<Long, Integer> sorted(Map<Long, Integer> bytes) {
    NavigableMap<Long, Integer> sorted = new TreeMap<>(Long::compareUnsigned);
    sorted.putAll(bytes);
    return sorted;
  }

  /** Memory that holds these words of an architecture, each at its address. */
  public static PhysicalMemory ofWords(Map<Long, Long> words, Architecture architecture) {
    Map<Long, Integer> bytes = new HashMap<>();
    words.forEach((address, word) -> bytes.putAll(bytesOf(address, word, architecture)));
    return new PhysicalMemory(bytes);
  }

  /** The bytes that hold a word of an architecture at an address. */
  public static Map<Long, Integer> bytesOf(long address, long word, Architecture architecture) {
    Map<Long, Integer> bytes = new TreeMap<>(Long::compareUnsigned);
    for (int at = 0; at < architecture.levels().entryBytes(); at++) {
      bytes.put(address + at, (int) (word >>> shift(at, architecture)) & 0xFF);
    }
    return bytes;
  }

  private static int shift(int at, Architecture architecture) {
    return Byte.SIZE
        * (architecture.littleEndian() ? at : architecture.levels().entryBytes() - 1 - at);
  }

  /** The byte at an address, if it is listed. */
  public Optional<Integer> find(long address) {
    return Optional.ofNullable(written.getOrDefault(address, given.get(address)));
  }

  public long word(long address, Architecture architecture) {
    long word = 0;
    for (int at = 0; at < architecture.levels().entryBytes(); at++) {
      word |= (long) find(address + at).orElse(0) << shift(at, architecture);
    }
    return word;
  }

  PhysicalMemory withWord(long address, long word, Architecture architecture) {
    if (word(address, architecture) == word) {
      return this;
    }
    NavigableMap<Long, Integer> next = sorted(written);
    next.putAll(bytesOf(address, word, architecture));
    return new PhysicalMemory(given, next);
  }

  /** The listed addresses in a range, lowest first. The count is unsigned. */
  public List<Long> listed(long from, long count) {
    return Stream.of(given, written)
        .flatMap(
            bytes ->
                bytes.tailMap(from, true).keySet().stream()
                    .takeWhile(address -> Long.compareUnsigned(address - from, count) < 0))
        .distinct()
        .sorted(Long::compareUnsigned)
        .toList();
  }

  /** Every listed address, lowest first. */
  public List<Long> listed() {
    return listed(0, -1);
  }
}
