package pagewalk.kinds.translate.reader;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import pagewalk.input.json.Errors;
import pagewalk.input.json.Field;
import pagewalk.input.json.JsonException;
import pagewalk.input.json.Node;
import pagewalk.kinds.translate.Machine;
import pagewalk.kinds.translate.paging.InvertedWalk;
import pagewalk.kinds.translate.paging.LinearWalk;
import pagewalk.kinds.translate.paging.PagedMachine;
import pagewalk.kinds.translate.paging.TableWalk;
import pagewalk.kinds.translate.paging.TreeWalk;
import pagewalk.kinds.translate.raw.DumpWalk;
import pagewalk.kinds.translate.raw.RawWalk;
import pagewalk.machine.mmu.Architecture;
import pagewalk.machine.mmu.Entry;
import pagewalk.machine.mmu.EntryFlag;
import pagewalk.machine.mmu.Geometry;
import pagewalk.machine.mmu.InvertedTable;
import pagewalk.machine.mmu.Levels;
import pagewalk.machine.mmu.LinearTable;
import pagewalk.machine.mmu.Mmu;
import pagewalk.machine.mmu.PhysicalMemory;
import pagewalk.machine.mmu.RawTable;
import pagewalk.machine.mmu.Slot;
import pagewalk.machine.mmu.Tlb;
import pagewalk.machine.mmu.TreeTable;
import pagewalk.machine.mmu.ValidBit;

/** Reads a machine with pages, whatever its table, and checks it against itself. */
public final class PagingReader {
  private static final int MOST_LEVELS = 6;

  private final Node machine;
  private final Geometry geometry;
  private final PageListReader list;
  private final NumberReader numbers;

  /** By the name of the TLB's field. */
  private final Map<String, TlbEntriesReader> holds = new LinkedHashMap<>();

  /** The TLB entry that stands for each page that the table leaves out. */
  private final Map<Slot, Node> implied = new LinkedHashMap<>();

  private final Errors errors;

  private PagingReader(Node machine, Geometry geometry, NumberReader numbers, Errors errors) {
    this.numbers = numbers;
    this.errors = errors;
    this.machine = machine;
    this.geometry = geometry;
    list = new PageListReader(machine, geometry, numbers, errors);
    for (String name : List.of("tlb", "itlb")) {
      machine
          .optional(name)
          .flatMap(
              tlb -> errors.read(() -> new TlbEntriesReader(tlb, geometry, list, numbers, errors)))
          .ifPresent(reader -> holds.put(name, reader));
    }
  }

  /** If it adds to {@code errors}, the machine is good only for checking accesses. */
  public static Machine read(
      Node machine,
      TranslateFields.TableType type,
      Set<Integer> pids,
      NumberReader numbers,
      Errors errors) {
    machine.allowFields(TranslateFields.PAGED_MACHINE);
    PagingReader reader =
        new PagingReader(
            machine,
            PageListReader.geometry(
                machine.field("addressBits").integer(2, Long.SIZE), machine.field("pageSize")),
            numbers,
            errors);
    TableWalk tableWalk =
        switch (type) {
          case MULTILEVEL -> reader.multilevel(pids);
          case INVERTED -> reader.inverted();
          default -> new LinearWalk(reader.pages(TranslateFields.LINEAR_TABLE));
        };
    return reader.around(tableWalk, false);
  }

  /** As {@link #read}, for a machine whose table is raw entries. */
  public static Machine readRaw(
      Node machine, Set<Integer> pids, NumberReader numbers, Errors errors) {
    machine.allowFields(TranslateFields.RAW_MACHINE);
    RawReader raw = new RawReader(machine, numbers);
    if (pids.size() > 1) {
      errors.add(machine.error("there is one root, so only process 1 can run"));
    }
    RawWalk walk = raw.read();
    // With no present bit, a page can leave memory only by losing its valid bit.
    boolean inMemory =
        machine.optional("architecture").filter(ArchitectureReader::hasOnlyPresent).isPresent()
            || (machine.optional("onFault").isPresent()
                && !raw.architecture().format().has(EntryFlag.PRESENT));
    if (machine.optional("onFault").isPresent()
        && raw.architecture().format().mask(EntryFlag.VALID, EntryFlag.PRESENT) == 0) {
      errors.add(
          machine
              .field("onFault")
              .error("these entries have no bit to say that a page is not in memory"));
    }
    return new PagingReader(machine, raw.architecture().geometry(), numbers, errors)
        .around(walk, inMemory);
  }

  /** Whether accesses start in kernel mode. */
  public static boolean startsInKernel(Node machine) {
    return machine
        .optional("mode")
        .filter(mode -> mode.oneOf(RawFields.MODES).equals("kernel"))
        .isPresent();
  }

  /**
   * The machine round a table. {@code inMemory} is what its valid bit means unless the pack says.
   */
  private Machine around(TableWalk tableWalk, boolean inMemory) {
    List<Tlb> tlbs =
        holds.values().stream()
            .filter(any -> list.isWhole())
            .map(tlb -> tlb.over(tableWalk.table(), errors))
            .toList();
    if (machine.optional("itlb").isPresent() && machine.optional("tlb").isEmpty()) {
      errors.add(
          machine.field("itlb").error("an instruction TLB needs a 'tlb' for data beside it"));
    }
    boolean present =
        machine
            .optional("invalid")
            .map(word -> word.oneOf(PageListReader.INVALID).equals("page-fault"))
            .orElse(inMemory);
    if (inMemory && !present && machine.optional("onFault").isPresent()) {
      errors.add(
          machine
              .field("invalid")
              .error(
                  "these entries have no present bit, so a fault can be served only if valid means"
                      + " in memory"));
    }
    Mmu mmu =
        new Mmu(
            geometry,
            tableWalk.table(),
            tlbs,
            Map.of(),
            present ? ValidBit.IN_MEMORY : ValidBit.MAPPED);
    if (tlbs.stream().anyMatch(tlb -> tlb.shape().sets() > 1)
        && tableWalk instanceof RawWalk
        && mmu.resident().stream().anyMatch(slot -> mmu.entry(slot).largeBits() > 0)) {
      errors.add(machine.field("tlb").error("a large page has no one set, so leave out 'ways'"));
    }
    if (tableWalk instanceof DumpWalk) {
      machine
          .optional("onFault")
          .ifPresent(
              service ->
                  errors.add(
                      service.error(
                          "to serve faults in a dump, describe its entries with 'architecture'")));
    }
    return new PagedMachine(
        tableWalk,
        mmu,
        machine
            .optional("onFault")
            .filter(any -> errors.isEmpty())
            .flatMap(any -> errors.read(() -> FaultServiceReader.read(machine, mmu, list))),
        machine
            .optional("cache")
            .flatMap(cache -> errors.read(() -> CacheReader.read(cache, numbers))),
        machine
            .optional("times")
            .flatMap(any -> errors.read(() -> FaultServiceReader.times(machine))),
        machine.flag("independent", false));
  }

  private Node table() {
    return machine.field("table");
  }

  /** The error, if the levels do not add up to a page number. */
  static Optional<JsonException> checkLevels(Node cut, List<Integer> bits, Geometry geometry) {
    int sum = bits.stream().mapToInt(Integer::intValue).sum();
    return sum == geometry.pageBits()
        ? Optional.empty()
        : Optional.of(
            cut.error(
                "these add up to "
                    + sum
                    + " bits, but a page number here has "
                    + geometry.pageBits()
                    + ": "
                    + geometry.addressBits()
                    + " address bits less "
                    + geometry.offsetBits()
                    + " for the offset"));
  }

  private LinearTable pages(List<Field<?>> tableFields) {
    table().allowFields(tableFields);
    Map<Slot, Entry> entries =
        new LinkedHashMap<>(list.read(table().field("pages"), "rw-").entries());
    for (TlbEntriesReader tlb : list.isWhole() ? holds.values() : List.<TlbEntriesReader>of()) {
      for (TlbEntriesReader.Held held : tlb.valid()) {
        Slot slot = held.slot();
        if (!entries.containsKey(slot) && held.node().optional("frame").isPresent()) {
          String protection = !isIn("itlb", slot) ? "rw-" : isIn("tlb", slot) ? "rwx" : "r-x";
          errors.check(
              () -> {
                entries.put(slot, list.implied(held.node(), protection));
                implied.put(slot, held.node());
              });
        }
      }
    }
    return new LinearTable(Collections.unmodifiableMap(entries));
  }

  private boolean isIn(String tlb, Slot slot) {
    TlbEntriesReader reader = holds.get(tlb);
    return reader != null && reader.valid().stream().anyMatch(held -> held.slot().equals(slot));
  }

  private TableWalk multilevel(Set<Integer> pids) {
    Node cut = table().field("levels");
    List<Integer> bits = cut.items().stream().map(level -> level.integer(1, Integer.SIZE)).toList();
    if (bits.size() < 2 || bits.size() > MOST_LEVELS) {
      throw cut.error("give the index bits of 2 to " + MOST_LEVELS + " levels, such as [10, 10]");
    }
    Optional<JsonException> wrongSum = checkLevels(cut, bits, geometry);
    if (wrongSum.isPresent()) {
      errors.add(wrongSum.get());
      if (table().optional("pages").isEmpty()) {
        errors.raise();
      }
      return new LinearWalk(pages(TranslateFields.TREE));
    }
    if (table().optional("memory").isPresent() || table().optional("root").isPresent()) {
      return dump(new Levels(bits, table().field("entryBytes").integer(1, Long.BYTES)), pids);
    }
    int entryBytes =
        table()
            .optional("entryBytes")
            .map(node -> node.integer(1, Long.BYTES))
            .orElse(geometry.addressBits() > Integer.SIZE ? Long.BYTES : Integer.BYTES);
    return new TreeWalk(
        new TreeTable(
            new Levels(bits, entryBytes),
            pages(TranslateFields.TREE),
            pids,
            geometry,
            FaultServiceReader.free(machine, list)));
  }

  private TableWalk dump(Levels levels, Set<Integer> pids) {
    table().allowFields(TranslateFields.DUMP);
    if (pids.size() > 1) {
      throw table().field("root").error("a dump has one root, so only process 1 can run");
    }
    Set<Long> listed = new HashSet<>();
    Map<Long, Integer> memory = new HashMap<>();
    errors.checkEach(
        table().field("memory").fields(),
        frame -> {
          if (frame.name().equals("comment")) {
            return;
          }
          long number =
              numbers
                  .parse(frame.name().replaceFirst("(?i)^(page|frame) ", ""))
                  .orElseThrow(() -> frame.error("expected a frame's number here"));
          List<Integer> bytes = bytes(frame);
          if (!listed.add(number)) {
            throw frame.error("this frame is listed twice");
          }
          for (int at = 0; at < bytes.size(); at++) {
            memory.put(geometry.join(number, at), bytes.get(at));
          }
        });
    errors.raise();
    return new DumpWalk(
        new RawTable(
            Architecture.validThenFrame(geometry, levels),
            geometry.join(list.frame(table().field("root")), 0),
            new PhysicalMemory(memory)));
  }

  private List<Integer> bytes(Node frame) {
    List<Integer> bytes = NumberReader.bytes(frame);
    if (bytes.size() > geometry.pageSize()) {
      throw frame.error("has " + bytes.size() + " bytes, but a frame holds " + geometry.pageSize());
    }
    return bytes;
  }

  private TableWalk inverted() {
    int frames = table().field("frames").integer(1, TranslateFields.MOST_ROWS);
    boolean hashed =
        table()
            .optional("search")
            .map(node -> node.oneOf(List.of("linear", "hash")).equals("hash"))
            .orElse(false);
    LinearTable pages =
        pages(hashed ? TranslateFields.HASHED_TABLE : TranslateFields.INVERTED_TABLE);
    Map<Long, InvertedTable.Row> rows = new LinkedHashMap<>();
    BiConsumer<Slot, Node> addRow =
        (slot, page) -> {
          Entry entry = pages.lookup(slot.pid(), slot.page()).entry();
          if (entry.valid() && entry.present()) {
            long frame = entry.frame().orElseThrow();
            Node place = page.optional("frame").orElse(page);
            if (frame >= frames) {
              throw place.error("must be from 0 to " + numbers.show(frames - 1) + ", the limit");
            }
            if (rows.put(frame, new InvertedTable.Row(slot, entry)) != null) {
              throw place.error(
                  "an inverted table has one row for a frame, so pages cannot share one");
            }
          }
        };
    errors.checkEach(table().items("pages"), page -> addRow.accept(list.slot(page), page));
    implied.forEach((slot, held) -> errors.check(() -> addRow.accept(slot, held)));
    int buckets =
        table()
            .optional("buckets")
            .map(node -> node.integer(1, TranslateFields.MOST_ROWS))
            .orElse(hashed ? frames : 0);
    return new InvertedWalk(new InvertedTable(frames, List.copyOf(rows.values()), buckets));
  }
}
