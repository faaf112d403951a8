package pagewalk.machine.mmu;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * An immutable translation lookaside buffer.
 *
 * @param lines the entries in replacement order, next victim first
 */
public record Tlb(Shape shape, List<Line> lines) {
  /**
   * A TLB's size and organization.
   *
   * @param lru whether replacement is LRU rather than FIFO
   * @param asids whether entries are tagged with their process, and so survive a context switch
   */
  public record Shape(int entries, int ways, boolean lru, boolean asids) {
    public int sets() {
      return entries / ways;
    }

    public int set(long page) {
      return (int) (page % sets());
    }

    public long tag(long page) {
      return page / sets();
    }
  }

  /** A cached entry in one way of its set. {@code entry} has the TLB's own M bit. */
  public record Line(Slot slot, Entry entry, int way) {}

  public Optional<Line> find(Slot slot) {
    return lines.stream()
        .filter(line -> line.slot().equals(line.entry().firstPage(slot)))
        .findFirst();
  }

  /** The lines of a set in replacement order, next victim first. */
  public List<Line> set(int set) {
    return lines.stream().filter(line -> shape.set(line.slot().page()) == set).toList();
  }

  /** How many lines of its set will be replaced after this one. */
  public int age(Line line) {
    List<Line> set = set(shape.set(line.slot().page()));
    return set.size() - 1 - set.indexOf(line);
  }

  /** Returns the line to evict for a page. Empty if the page is cached or a way is free. */
  Optional<Line> victim(Slot slot) {
    List<Line> set = set(shape.set(slot.page()));
    return find(slot).isPresent() || set.size() < shape.ways()
        ? Optional.empty()
        : Optional.of(set.get(0));
  }

  /** Returns the TLB after a successful access with this entry, whether a hit or a fill. */
  public Tlb using(Slot slot, Entry entry) {
    List<Line> next = new ArrayList<>(lines);
    Optional<Line> hit = find(slot);
    Optional<Line> old = hit.or(() -> victim(slot));
    List<Integer> taken = set(shape.set(slot.page())).stream().map(Line::way).toList();
    int way = old.map(Line::way).orElse(0);
    while (old.isEmpty() && taken.contains(way)) {
      way++;
    }
    Line line = new Line(entry.firstPage(slot), entry, way);
    if (hit.isPresent() && !shape.lru()) {
      next.set(next.indexOf(hit.get()), line);
    } else {
      old.ifPresent(next::remove);
      next.add(line);
    }
    return new Tlb(shape, List.copyOf(next));
  }

  Tlb without(Predicate<Slot> leaving) {
    return new Tlb(shape, lines.stream().filter(line -> !leaving.test(line.slot())).toList());
  }

  /** Returns a copy with the M bit of a page's entry cleared. */
  Tlb cleaning(Slot slot) {
    UnaryOperator<Line> clean =
        line -> new Line(slot, line.entry.withBits(line.entry.referenced(), false), line.way);
    return new Tlb(
        shape,
        lines.stream().map(line -> line.slot.equals(slot) ? clean.apply(line) : line).toList());
  }
}
