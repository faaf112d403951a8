package pagewalk.kinds.translate.reader;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pagewalk.input.json.Errors;
import pagewalk.input.json.Node;
import pagewalk.kinds.common.Protection;
import pagewalk.kinds.common.TlbReader;
import pagewalk.machine.mmu.Entry;
import pagewalk.machine.mmu.Geometry;
import pagewalk.machine.mmu.PageTable;
import pagewalk.machine.mmu.Slot;
import pagewalk.machine.mmu.Tlb;

/** Reads the entries that a TLB starts with, by page or by set and tag. */
final class TlbEntriesReader {
  /** A valid entry, and the way of its set in which it is printed. */
  record Held(Node node, Slot slot, int way) {}

  private final Tlb.Shape shape;
  private final Geometry geometry;
  private final PageListReader list;
  private final NumberReader numbers;
  private final Map<Integer, Integer> waysTaken = new HashMap<>();
  private final List<Held> valid = new ArrayList<>();

  TlbEntriesReader(
      Node tlb, Geometry geometry, PageListReader list, NumberReader numbers, Errors errors) {
    shape = TlbReader.shape(tlb, TranslateFields.HOLDS.name());
    this.geometry = geometry;
    this.list = list;
    this.numbers = numbers;
    errors.checkEach(tlb.items("holds"), this::add);
  }

  List<Held> valid() {
    return valid;
  }

  private void add(Node node) {
    node.allowFields(TranslateFields.TLB_ENTRY);
    if (!node.flag("valid", true)) {
      // Books leave the rest of an invalid entry blank, or fill it with what was there before.
      takeWay(node, node.optional("set").isPresent() || shape.sets() == 1 ? set(node) : home(node));
      return;
    }
    Slot slot = slot(node);
    if (slot.pid() != 1 && !shape.asids()) {
      throw node.field("pid")
          .error("process 1 runs first, so another's entry needs \"asids\": true");
    }
    if (valid.stream().anyMatch(held -> held.slot().equals(slot))) {
      throw key(node).error("this page is listed twice");
    }
    valid.add(new Held(node, slot, takeWay(node, shape.set(slot.page()))));
  }

  private int home(Node node) {
    return shape.set(slot(node).page());
  }

  private int takeWay(Node node, int set) {
    int way = waysTaken.merge(set, 1, Integer::sum) - 1;
    if (way >= shape.ways()) {
      throw key(node).error("there is no room left for it in the TLB's set " + set);
    }
    return way;
  }

  private static Node key(Node node) {
    return node.optional("page").or(() -> node.optional("tag")).orElse(node);
  }

  private int set(Node node) {
    if (shape.sets() == 1 && node.optional("set").isEmpty()) {
      return 0;
    }
    long set = numbers.number(node.field("set"));
    if (Long.compareUnsigned(set, shape.sets()) >= 0) {
      throw node.field("set").error("the last set of this TLB is " + (shape.sets() - 1));
    }
    return (int) set;
  }

  private Slot slot(Node node) {
    Optional<Node> tag = node.optional("tag");
    if (tag.isEmpty() || node.optional("page").isPresent()) {
      Slot slot = list.slot(node);
      int set = shape.set(slot.page());
      long own = shape.tag(slot.page());
      if (tag.map(numbers::number).orElse(own) != own
          || (node.optional("set").isPresent() && set(node) != set)) {
        throw key(node).error("this page has set " + set + " and tag " + numbers.show(own));
      }
      return slot;
    }
    int set = set(node);
    long number = numbers.number(tag.get());
    if (set > geometry.lastPage()
        || Long.compareUnsigned(number, (geometry.lastPage() - set) / shape.sets()) > 0) {
      throw tag.get()
          .error("this is past the machine's last page, " + numbers.show(geometry.lastPage()));
    }
    return new Slot(PageListReader.pid(node), number * shape.sets() + set);
  }

  /** The TLB. An entry that disagrees with the table goes to {@code errors}. */
  Tlb over(PageTable pages, Errors errors) {
    return new Tlb(
        shape,
        valid.stream().flatMap(held -> errors.read(() -> line(held, pages)).stream()).toList());
  }

  private Tlb.Line line(Held held, PageTable pages) {
    Node node = held.node();
    Entry entry = pages.lookup(held.slot().pid(), held.slot().page()).entry();
    if (!entry.valid() || !entry.present()) {
      throw key(node)
          .error(
              "the TLB disagrees with the table, where this page is not in memory"
                  + (node.optional("frame").isEmpty() && entry.equals(Entry.INVALID)
                      ? ". If the table leaves it out, give its 'frame' here"
                      : ""));
    }
    long frame = entry.frame().orElseThrow();
    if (node.optional("frame").map(list::frame).orElse(frame) != frame
        || !Protection.read(node, entry.protection()).equals(entry.protection())) {
      throw node.error(
          "the TLB disagrees with the table, where this page is "
              + entry.protection()
              + " in frame "
              + numbers.show(frame));
    }
    return new Tlb.Line(
        entry.firstPage(held.slot()),
        entry.withBits(true, node.flag("modified", entry.modified())),
        held.way());
  }
}
