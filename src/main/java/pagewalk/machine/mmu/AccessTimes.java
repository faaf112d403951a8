package pagewalk.machine.mmu;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/**
 * How long each part of an access takes, in nanoseconds.
 *
 * @param missPaysTlb whether the TLB is searched before the page table, so that a miss costs both
 *     times
 */
public record AccessTimes(Map<Part, BigDecimal> each, boolean missPaysTlb, Restart restart) {
  /** Something that takes time. */
  public enum Part {
    TLB,
    MEMORY,
    FAULT,
    WRITE_BACK,
    CACHE
  }

  /** What follows a fault that has been served. */
  public enum Restart {
    /** The access is made again, and hits the TLB, which the handler has filled. */
    HIT,
    /** The access is made again, and reads the table again. */
    MISS,
    /** Nothing: the fault's time includes the access. */
    NONE
  }

  /**
   * Counts how many times an access incurs each {@link Part}.
   *
   * @param last the final attempt at the access, after any fault was served
   * @param cacheHit whether the access hit in the cache, if it reached one
   */
  public Map<Part, Integer> counts(
      Translation first,
      Optional<DemandPager.Service> service,
      Translation last,
      Optional<Boolean> cacheHit,
      boolean hasTlb) {
    Map<Part, Integer> counts = new EnumMap<>(Part.class);
    lookUp(counts, hasTlb, first.hit(), first.reads().size());
    if (service.isPresent()) {
      counts.put(Part.FAULT, 1);
      counts.put(Part.WRITE_BACK, service.get().wroteBack() ? 1 : 0);
      if (restart != Restart.NONE) {
        lookUp(counts, hasTlb, hasTlb && restart == Restart.HIT, last.reads().size());
      }
    }
    if (last.outcome() == Outcome.OK && (service.isEmpty() || restart != Restart.NONE)) {
      counts.put(Part.CACHE, cacheHit.isPresent() ? 1 : 0);
      counts.merge(Part.MEMORY, cacheHit.orElse(false) ? 0 : 1, Integer::sum);
    }
    counts.entrySet().removeIf(part -> part.getValue() == 0 || !each.containsKey(part.getKey()));
    return counts;
  }

  private void lookUp(Map<Part, Integer> counts, boolean hasTlb, boolean hit, int reads) {
    counts.merge(Part.TLB, hasTlb && (hit || missPaysTlb) ? 1 : 0, Integer::sum);
    counts.merge(Part.MEMORY, hit ? 0 : reads, Integer::sum);
  }

  public BigDecimal of(Part part) {
    return each.getOrDefault(part, BigDecimal.ZERO);
  }

  public BigDecimal total(Map<Part, Integer> counts) {
    return counts.entrySet().stream()
        .map(part -> of(part.getKey()).multiply(BigDecimal.valueOf(part.getValue())))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  public AccessTimes restarting(Restart how) {
    return new AccessTimes(each, missPaysTlb, how);
  }
}
