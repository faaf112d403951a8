package pagewalk.machine.mmu;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An immutable, physically indexed and tagged cache. A full set evicts its least recently used
 * block.
 *
 * @param lines in replacement order, next victim first
 */
public record PhysicalCache(int setBits, int ways, int offsetBits, List<Line> lines) {
  /**
   * A cache line. An invalid one keeps its old contents. {@code bytes} holds the known bytes, by
   * offset.
   */
  public record Line(int set, int way, long tag, boolean valid, Map<Integer, Integer> bytes) {}

  public int sets() {
    return 1 << setBits;
  }

  public int blockBytes() {
    return 1 << offsetBits;
  }

  public int offset(long address) {
    return (int) address & (blockBytes() - 1);
  }

  public int set(long address) {
    return (int) (address >>> offsetBits) & (sets() - 1);
  }

  public long tag(long address) {
    return address >>> (offsetBits + setBits);
  }

  /** The lines that have this address's set and tag, valid or not. */
  public Stream<Line> matching(long address) {
    return lines.stream().filter(line -> line.set() == set(address) && line.tag() == tag(address));
  }

  /** The line that an address hits. */
  public Optional<Line> find(long address) {
    return matching(address).filter(Line::valid).findFirst();
  }

  /** The byte that a hit returns, if it is known. */
  public Optional<Integer> read(long address) {
    return find(address).map(line -> line.bytes().get(offset(address)));
  }

  /**
   * Returns the cache after an access. A miss loads the block, and a write makes the written byte
   * unknown.
   */
  public PhysicalCache after(long address, boolean write, PhysicalMemory memory) {
    List<Line> held =
        lines.stream().filter(line -> line.valid() && line.set() == set(address)).toList();
    Optional<Line> hit = find(address);
    IntStream free =
        IntStream.range(0, ways).filter(at -> held.stream().noneMatch(line -> line.way == at));
    int way =
        hit.isPresent() ? hit.get().way() : free.findFirst().orElseGet(() -> held.get(0).way());
    Map<Integer, Integer> bytes = new HashMap<>(hit.map(Line::bytes).orElse(Map.of()));
    long block = address - offset(address);
    if (hit.isEmpty()) {
      memory
          .listed(block, blockBytes())
          .forEach(at -> bytes.put(offset(at), memory.find(at).orElseThrow()));
    }
    if (write) {
      bytes.remove(offset(address));
    }
    List<Line> next = new ArrayList<>(lines);
    next.removeIf(line -> line.set() == set(address) && line.way() == way);
    next.add(new Line(set(address), way, tag(address), true, Map.copyOf(bytes)));
    return new PhysicalCache(setBits, ways, offsetBits, List.copyOf(next));
  }
}
