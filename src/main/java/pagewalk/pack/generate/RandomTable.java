package pagewalk.pack.generate;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pagewalk.input.json.Json;
import pagewalk.machine.mmu.Architecture;
import pagewalk.machine.mmu.EntryFlag;
import pagewalk.machine.mmu.EntryFormat;
import pagewalk.machine.mmu.Levels;
import pagewalk.machine.mmu.PhysicalMemory;
import pagewalk.machine.mmu.RawTableBuilder;
import pagewalk.text.Numbers;

/** A page table of raw PTEs that maps a few random pages, for a generated question. */
final class RandomTable {
  private final SeededRandom random;
  private final Architecture architecture;
  private final Set<Long> frames = new HashSet<>();
  private final List<Long> pages = new ArrayList<>();
  private final RawTableBuilder builder;
  private final long root;

  RandomTable(SeededRandom random, Architecture architecture) {
    this.random = random;
    this.architecture = architecture;
    root = newTable();
    builder = new RawTableBuilder(architecture, root, this::newTable);
  }

  private long newTable() {
    return architecture.geometry().join(newFrame(0), 0);
  }

  /** Picks an unused frame whose number is a multiple of {@code 1 << largeBits}. */
  private long newFrame(int largeBits) {
    // RISC-V's memory starts at 2 GB on the board that xv6 runs on.
    long first = architecture.family() == Architecture.Family.RISC_V ? 0x80000 : 0;
    long most =
        largeBits > 0
            ? Math.max(1, 0x7FFF >> largeBits)
            : Math.min(0x7FFF, architecture.format().lastFrame());
    long frame;
    do {
      frame = first + ((long) random.between(1, (int) most) << largeBits);
    } while (!frames.add(frame) && largeBits == 0);
    return frame;
  }

  /**
   * Maps a new page, and gives an address in it.
   *
   * @param shared how many levels of tables it shares with the page mapped last
   */
  long map(int level, int shared, EntryFlag... flags) {
    Levels levels = architecture.levels();
    long page = 0;
    for (int each = 0; each < levels.count(); each++) {
      long index =
          each < shared ? levels.index(pages.get(pages.size() - 1), each) : freeIndex(page, each);
      page |= index << levels.shift(each);
    }
    pages.add(page);
    EntryFormat format = architecture.format();
    int offset = random.between(1, (int) architecture.geometry().pageSize() - 1);
    long address = architecture.geometry().join(page, offset);
    long large = level < levels.last() ? format.mask(EntryFlag.LARGE) : 0;
    long bits = format.mask(flags) | format.mask(EntryFlag.VALID) | large;
    long word = format.withFrame(bits, newFrame(levels.shift(level)));
    builder.change(address, level, old -> word);
    return address;
  }

  /**
   * Picks an index that no page with the same upper indexes uses. In a wide address space the upper
   * levels get small indexes, so that addresses stay short.
   */
  private long freeIndex(long upper, int level) {
    Levels levels = architecture.levels();
    boolean small = architecture.extendsSign() && level < levels.count() - 2;
    int most = small ? 3 : (int) levels.entries(level) - 1;
    while (true) {
      long index = random.between(0, most);
      long prefix = upper >>> levels.shift(level) | index;
      if (pages.stream().noneMatch(page -> page >>> levels.shift(level) == prefix)) {
        return index;
      }
    }
  }

  /** Sets or clears a flag in the entry at this level of an address's walk. */
  void set(long address, int level, EntryFlag flag, boolean value) {
    builder.change(address, level, word -> architecture.format().with(word, flag, value));
  }

  /** Changes a large page's frame number so that it is misaligned. */
  void misalign(long address, int level) {
    EntryFormat format = architecture.format();
    long by = random.between(2, 0x3F);
    builder.change(address, level, word -> format.withFrame(word, format.frame(word) + by));
  }

  /** The machine's fields. {@code layout} is the value of its {@code architecture}. */
  JsonObject machine(Object layout, boolean kernel, boolean asBytes) {
    record Machine(Object architecture, @Nullable String mode, String root) {}
    Map<String, String> contents = new LinkedHashMap<>();
    for (Map.Entry<Long, Long> word : builder.words().entrySet()) {
      String bytes =
          PhysicalMemory.bytesOf(word.getKey(), word.getValue(), architecture).values().stream()
              .map(value -> HexFormat.of().toHexDigits(value.byteValue()))
              .collect(Collectors.joining(" "));
      contents.put(Numbers.hex(word.getKey()), asBytes ? bytes : Numbers.hex(word.getValue()));
    }
    return Json.object(
        new Machine(layout, kernel ? "kernel" : null, Numbers.hex(root)),
        Json.field(asBytes ? "memory" : "entries", contents));
  }
}
