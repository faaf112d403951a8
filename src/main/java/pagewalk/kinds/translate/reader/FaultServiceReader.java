package pagewalk.kinds.translate.reader;

import static pagewalk.input.json.Field.optional;
import static pagewalk.input.json.Field.required;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import pagewalk.input.json.Errors;
import pagewalk.input.json.Field;
import pagewalk.input.json.Node;
import pagewalk.input.json.ObjectShape;
import pagewalk.input.json.Shape;
import pagewalk.input.quantity.Notation;
import pagewalk.input.quantity.Quantity;
import pagewalk.machine.mmu.AccessTimes;
import pagewalk.machine.mmu.DemandPager;
import pagewalk.machine.mmu.InvertedTable;
import pagewalk.machine.mmu.Mmu;
import pagewalk.machine.mmu.PageTable;
import pagewalk.machine.mmu.RawTable;
import pagewalk.machine.mmu.Slot;
import pagewalk.machine.policy.Policies;
import pagewalk.text.Numbers;
import pagewalk.text.Text;

/** Reads {@code onFault} and {@code times}. */
final class FaultServiceReader {
  private static final List<String> POLICIES = List.of("lru", "fifo", "clock", "enhanced-clock");
  private static final List<String> CONVENTIONS = List.of("serial", "parallel");
  private static final Shape<?> FIGURE = Shape.text(NumberReader::checked, List.of("3", "0x3F"));
  private static final Shape<?> TIME =
      Shape.text(FaultServiceReader::time, List.of("100 ns", "8 ms"));
  private static final List<Field<?>> PAGE_OF =
      List.of(
          required("page", FIGURE, "The page's number."),
          optional("pid", Shape.whole(0, Integer.MAX_VALUE), "Its process, 1 by default."));
  private static final List<Field<?>> SERVICE =
      List.of(
          optional(
              "policy",
              Shape.word(POLICIES),
              "Which page leaves when no frame is free. LRU by default."),
          optional(
              "free", FIGURE.list(), "The free frames, which are taken first and in this order."),
          optional(
              "order",
              FIGURE.node().orObject(ObjectShape.of(PAGE_OF)).list(),
              "Pages in memory, the next victim first; for a clock, from the hand round. The others"
                  + " follow in the table's order."));
  private static final List<Field<?>> EACH_TIME =
      List.of(
          optional("tlb", TIME, "A TLB lookup. Left out, it takes no time."),
          required("memory", TIME, "A read of a table, or the access itself."),
          optional("fault", TIME, "Serving a page fault."),
          optional("writeBack", TIME, "Added to a fault whose victim is dirty."),
          optional("cache", TIME, "A lookup in the cache. A miss goes on to memory."),
          optional(
              "convention",
              Shape.word(CONVENTIONS),
              "Whether a TLB miss pays the TLB's time too, as by default, or not (parallel)."),
          optional(
              "restart",
              Shape.word(Stream.of(AccessTimes.Restart.values()).map(Text::id).toList()),
              "After a fault: the access starts again and hits the TLB (the default) or misses it;"
                  + " or none, if the fault's time includes it."));

  static final Field<?> ON_FAULT =
      optional(
          "onFault",
          ObjectShape.of(SERVICE),
          "Serves each page fault, so that the access goes on.");
  static final Field<?> TIMES =
      optional(
          "times",
          ObjectShape.of(EACH_TIME),
          "What each thing takes, so that the time of each access is asked.");

  private FaultServiceReader() {}

  /** The free frames, which tables that the engine lays out must keep clear of. */
  static List<Long> free(Node machine, PageListReader list) {
    return machine
        .optional("onFault")
        .map(service -> Errors.each(service.items("free"), list::frame))
        .orElse(List.of());
  }

  static DemandPager.Setup read(Node machine, Mmu mmu, PageListReader list) {
    Node service = machine.field("onFault");
    service.allowFields(SERVICE);
    List<Slot> resident = mmu.resident().stream().filter(mmu.table()::canPlace).toList();
    Set<Long> frames = new HashSet<>();
    if (!resident.stream().allMatch(slot -> frames.add(mmu.entry(slot).frame().orElseThrow()))) {
      throw service.error(
          "two pages share a frame, and a victim must have its own. A 'kernel' puzzle can share"
              + " them");
    }
    List<Long> free = free(machine, list);
    for (int index = 0; index < free.size(); index++) {
      Node place = service.items("free").get(index);
      if (!frames.add(free.get(index))) {
        throw place.error("this frame holds a page, or is listed twice");
      }
      if (Long.compareUnsigned(free.get(index), lastFrame(mmu.table())) > 0) {
        throw place.error("this machine's last frame is " + Numbers.hex(lastFrame(mmu.table())));
      }
    }
    if (frames.isEmpty()) {
      throw service.error("no frame is free and no page is in memory, so no fault can be served");
    }
    Set<Slot> order = new LinkedHashSet<>();
    Errors.each(
        service.items("order"),
        page -> {
          Slot slot = page.isObject() ? list.slot(page) : list.slot(page, 1);
          if (!resident.contains(slot) || !order.add(slot)) {
            throw page.error("this page is not in memory, or is listed twice");
          }
          return slot;
        });
    order.addAll(resident);
    return new DemandPager.Setup(
        Policies.parse(
            service.optional("policy").map(policy -> policy.oneOf(POLICIES)).orElse("lru")),
        free,
        List.copyOf(order));
  }

  private static long lastFrame(PageTable table) {
    if (table instanceof RawTable raw) {
      return raw.architecture().format().lastFrame()
          & (-1L
              >>> (Long.SIZE - raw.architecture().physicalBits())
              >>> raw.architecture().geometry().offsetBits());
    }
    return table instanceof InvertedTable inverted ? inverted.frames() - 1 : -1;
  }

  private static BigDecimal time(Node node) {
    return Quantity.find(node.text(), Notation.TIME)
        .map(Quantity::amount)
        .filter(
            amount ->
                amount.signum() >= 0
                    && amount.doubleValue() < 1e15
                    && amount.stripTrailingZeros().scale() <= 6)
        .orElseThrow(
            () ->
                node.error(
                    "expected a time such as \"100 ns\" or \"8 ms\", not "
                        + Text.quote(node.text())));
  }

  static AccessTimes times(Node machine) {
    Node times = machine.field("times");
    times.allowFields(EACH_TIME);
    Map<AccessTimes.Part, BigDecimal> each = new EnumMap<>(AccessTimes.Part.class);
    each.put(AccessTimes.Part.MEMORY, time(times.field("memory")));
    times.optional("tlb").ifPresent(node -> each.put(AccessTimes.Part.TLB, time(node)));
    times
        .optional("writeBack")
        .ifPresent(node -> each.put(AccessTimes.Part.WRITE_BACK, time(node)));
    machine
        .optional("onFault")
        .ifPresent(any -> each.put(AccessTimes.Part.FAULT, time(times.field("fault"))));
    machine
        .optional("cache")
        .ifPresent(any -> each.put(AccessTimes.Part.CACHE, time(times.field("cache"))));
    Map.of("tlb", "tlb", "fault", "onFault", "writeBack", "onFault", "cache", "cache")
        .forEach(
            (part, needed) -> {
              if (times.optional(part).isPresent() && machine.optional(needed).isEmpty()) {
                throw times.error(
                    "'" + part + "' has a time, but the machine has no '" + needed + "'");
              }
            });
    return new AccessTimes(
        each,
        times
            .optional("convention")
            .map(node -> node.oneOf(CONVENTIONS).equals("serial"))
            .orElse(true),
        times
            .optional("restart")
            .map(node -> node.oneOf(AccessTimes.Restart.class))
            .orElse(AccessTimes.Restart.HIT));
  }
}
