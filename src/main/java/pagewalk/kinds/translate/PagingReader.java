package pagewalk.kinds.translate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import pagewalk.json.Errors;
import pagewalk.json.Node;
import pagewalk.kinds.common.Protection;
import pagewalk.kinds.common.TlbReader;
import pagewalk.sim.mmu.DumpTable;
import pagewalk.sim.mmu.Entry;
import pagewalk.sim.mmu.Geometry;
import pagewalk.sim.mmu.InvertedTable;
import pagewalk.sim.mmu.Levels;
import pagewalk.sim.mmu.LinearTable;
import pagewalk.sim.mmu.Mmu;
import pagewalk.sim.mmu.PageTable;
import pagewalk.sim.mmu.Slot;
import pagewalk.sim.mmu.Tlb;
import pagewalk.sim.mmu.TreeTable;
import pagewalk.text.Numbers;
import pagewalk.text.Text;

/** Reads a machine with a linear, multilevel or inverted table, and checks it against itself. */
final class PagingReader {
  private static final int MOST_LEVELS = 6;
  private static final int MOST_ROWS = 4096;

  private final Node table;
  private final Geometry geometry;
  private final PageList list;

  private final Errors errors;

  private PagingReader(Node machine, Errors errors) {
    this.errors = errors;
    table = machine.field("table");
    geometry =
        PageList.geometry(
            machine.field("addressBits").integer(2, Long.SIZE), machine.field("pageSize"));
    list = new PageList(geometry, errors);
  }

  /** If it adds to {@code errors}, the machine is good only for checking accesses. */
  static Machine read(Node machine, String type, Set<Integer> pids, Errors errors) {
    machine.allowOnly(List.of("addressBits", "pageSize", "table", "tlb", "itlb"));
    PagingReader reader = new PagingReader(machine, errors);
    Route route =
        switch (type) {
          case "multilevel" -> reader.multilevel(pids);
          case "inverted" -> reader.inverted();
          default -> new LinearRoute(reader.pages());
        };
    List<Tlb> tlbs = new ArrayList<>();
    for (String name : List.of("tlb", "itlb")) {
      machine
          .optional(name)
          .flatMap(tlb -> errors.read(() -> reader.tlb(tlb, route.table())))
          .ifPresent(tlbs::add);
    }
    if (machine.optional("itlb").isPresent() && machine.optional("tlb").isEmpty()) {
      errors.add(
          machine.field("itlb").error("an instruction TLB needs a 'tlb' for data beside it"));
    }
    return new PagedMachine(route, new Mmu(reader.geometry, route.table(), List.copyOf(tlbs)));
  }

  private LinearTable pages(String... otherFields) {
    table.allowOnly(Stream.concat(Stream.of("type", "pages"), Stream.of(otherFields)).toList());
    return list.read(table.field("pages"), "rw-");
  }

  private Route multilevel(Set<Integer> pids) {
    Node cut = table.field("levels");
    List<Integer> bits = cut.items().stream().map(level -> level.integer(1, Integer.SIZE)).toList();
    if (bits.size() < 2 || bits.size() > MOST_LEVELS) {
      throw cut.error("give the index bits of 2 to " + MOST_LEVELS + " levels, such as [10, 10]");
    }
    int sum = bits.stream().mapToInt(Integer::intValue).sum();
    if (sum != geometry.pageBits()) {
      errors.add(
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
      if (table.optional("pages").isEmpty()) {
        errors.raise();
      }
      return new LinearRoute(pages("levels", "entryBytes"));
    }
    if (table.optional("memory").isPresent() || table.optional("root").isPresent()) {
      return dump(new Levels(bits, table.field("entryBytes").integer(1, Long.BYTES)), pids);
    }
    int entryBytes =
        table
            .optional("entryBytes")
            .map(node -> node.integer(1, Long.BYTES))
            .orElse(geometry.addressBits() > Integer.SIZE ? Long.BYTES : Integer.BYTES);
    return new TreeRoute(
        new TreeTable(new Levels(bits, entryBytes), pages("levels", "entryBytes"), pids, geometry));
  }

  private Route dump(Levels levels, Set<Integer> pids) {
    table.allowOnly(List.of("type", "levels", "root", "entryBytes", "memory"));
    if (pids.size() > 1) {
      throw table.field("root").error("a dump has one root, so only process 1 can run");
    }
    Map<Long, List<Integer>> memory = new HashMap<>();
    errors.checkEach(
        table.field("memory").fields(),
        frame -> {
          if (frame.name().equals("comment")) {
            return;
          }
          long number =
              Numbers.parseSize(frame.name())
                  .orElseThrow(() -> frame.error("expected a frame's number here"));
          if (memory.put(number, bytes(frame)) != null) {
            throw frame.error("this frame is listed twice");
          }
        });
    errors.raise();
    return new DumpRoute(new DumpTable(levels, list.frame(table.field("root")), memory, geometry));
  }

  private List<Integer> bytes(Node frame) {
    List<Integer> bytes = new ArrayList<>();
    for (String group : Text.fold(frame.text()).split("[ ,]+", -1)) {
      String digits = group.replaceFirst("^0x", "");
      if (digits.length() % 2 != 0 || !digits.chars().allMatch(HexFormat::isHexDigit)) {
        throw frame.error(
            "expected bytes of two hex digits, as in \"7f a3\", not " + Text.quote(group));
      }
      for (byte value : HexFormat.of().parseHex(digits)) {
        bytes.add(Byte.toUnsignedInt(value));
      }
    }
    if (bytes.size() > geometry.pageSize()) {
      throw frame.error("has " + bytes.size() + " bytes, but a frame holds " + geometry.pageSize());
    }
    return List.copyOf(bytes);
  }

  private Route inverted() {
    int frames = table.field("frames").integer(1, MOST_ROWS);
    boolean hashed =
        table
            .optional("search")
            .map(node -> node.oneOf(List.of("linear", "hash")).equals("hash"))
            .orElse(false);
    LinearTable pages = hashed ? pages("frames", "search", "buckets") : pages("frames", "search");
    Map<Long, InvertedTable.Row> rows = new LinkedHashMap<>();
    errors.checkEach(
        table.items("pages"),
        page -> {
          Slot slot = list.slot(page);
          Entry entry = pages.lookup(slot.pid(), slot.page()).entry();
          if (entry.valid() && entry.present()) {
            long frame = page.field("frame").integer(0, frames - 1);
            if (rows.put(frame, new InvertedTable.Row(slot, entry)) != null) {
              throw page.field("frame")
                  .error("an inverted table has one row for a frame, so pages cannot share one");
            }
          }
        });
    int buckets =
        table
            .optional("buckets")
            .map(node -> node.integer(1, MOST_ROWS))
            .orElse(hashed ? frames : 0);
    return new InvertedRoute(new InvertedTable(frames, List.copyOf(rows.values()), buckets));
  }

  private Tlb tlb(Node node, PageTable pages) {
    Tlb tlb = new Tlb(TlbReader.shape(node, "holds"), List.of());
    for (Node held : list.isWhole() ? node.items("holds") : List.<Node>of()) {
      Tlb before = tlb;
      tlb = errors.read(() -> holding(before, held, pages)).orElse(before);
    }
    return tlb;
  }

  private Tlb holding(Tlb tlb, Node held, PageTable pages) {
    held.allowOnly(List.of("page", "frame", "pid", "prot", "modified"));
    Slot slot = list.slot(held);
    Entry entry = pages.lookup(slot.pid(), slot.page()).entry();
    if (slot.pid() != 1 && !tlb.shape().asids()) {
      throw held.field("pid")
          .error("process 1 runs first, so another's entry needs \"asids\": true");
    }
    if (!entry.valid() || !entry.present()) {
      throw held.field("page")
          .error("the TLB disagrees with the table, where this page is not in memory");
    }
    long frame = entry.frame().orElseThrow();
    if (held.optional("frame").map(Node::unsigned).orElse(frame) != frame
        || !Protection.read(held, entry.protection()).equals(entry.protection())) {
      throw held.error(
          "the TLB disagrees with the table, where this page is "
              + entry.protection()
              + " in frame "
              + frame);
    }
    if (tlb.find(slot).isPresent() || tlb.victim(slot).isPresent()) {
      throw held.field("page")
          .error(
              tlb.find(slot).isPresent()
                  ? "this page is listed twice"
                  : "there is no room left for it in the TLB's set "
                      + tlb.shape().set(slot.page()));
    }
    return tlb.using(slot, entry.withBits(true, held.flag("modified", entry.modified())));
  }
}
