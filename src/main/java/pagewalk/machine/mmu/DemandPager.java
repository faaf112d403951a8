package pagewalk.machine.mmu;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.ToLongFunction;
import pagewalk.machine.Frames;
import pagewalk.machine.Pager;
import pagewalk.machine.References;
import pagewalk.machine.Resident;
import pagewalk.machine.Start;
import pagewalk.machine.policy.PolicySpec;

/**
 * Serves page faults for an {@link Mmu}: it finds a frame by a policy, and updates the table and
 * the TLB.
 */
public final class DemandPager {
  /**
   * How faults are served.
   *
   * @param free the free frames, used in this order before any page is evicted
   * @param order every page in memory, the next victim first; for clock, starting at the hand
   */
  public record Setup(PolicySpec policy, List<Long> free, List<Slot> order) {}

  /**
   * A fault that has been served.
   *
   * @param mmu the MMU's state when the access is retried
   */
  public record Service(long frame, Optional<Slot> victim, boolean wroteBack, Mmu mmu) {}

  private final Pager pager;

  /** The pager numbers pages and frames from 0. These lists map its numbers to the real ones. */
  private final List<Slot> slots;

  private final List<Long> frames = new ArrayList<>();

  public DemandPager(Setup setup, Mmu start) {
    slots = new ArrayList<>(setup.order());
    List<Resident> residents = new ArrayList<>();
    for (Slot slot : slots) {
      Entry entry = start.entry(slot);
      int place = residents.size();
      residents.add(
          new Resident(
              place, place, entry.referenced(), start.isDirty(slot), place + 1L, place + 1L));
      frames.add(entry.frame().orElseThrow());
    }
    frames.addAll(setup.free());
    List<OptionalLong> unknown = Collections.nCopies(slots.size(), OptionalLong.empty());
    Start state = new Start(residents, unknown, OptionalInt.empty(), slots.size());
    pager = new Pager(setup.policy(), frames.size(), new References.Builder().build(), state);
  }

  private int number(Slot slot) {
    if (!slots.contains(slot)) {
      slots.add(slot);
    }
    return slots.indexOf(slot);
  }

  /** Notes the use of a page that is in memory. */
  public void use(Translation translation) {
    pager.access(
        number(translation.slot()),
        translation.access().operation() == Operation.WRITE,
        Frames.NONE);
  }

  /** The frames that are still free, in the order in which they will be taken. */
  public List<Long> free() {
    return List.copyOf(frames.subList(pager.frames().filled(), frames.size()));
  }

  /** The pages in memory, in the order of loading. */
  public List<Slot> byLoad() {
    return sorted(Resident::loadedAt);
  }

  /** The pages in memory, in the order of last use. */
  public List<Slot> byUse() {
    return sorted(Resident::usedAt);
  }

  /** The pages in memory, in clock order from the hand. */
  public List<Slot> fromHand() {
    return sorted(page -> Math.floorMod(page.frame() - pager.policy().hand(), frames.size()));
  }

  private List<Slot> sorted(ToLongFunction<Resident> key) {
    return pager.frames().residents().stream()
        .sorted(Comparator.comparingLong(key))
        .map(page -> slots.get(page.page()))
        .toList();
  }

  /**
   * Loads a page, and counts that as a use of the page.
   *
   * @param chosen overrides the policy's victim frame, if a victim is needed and the pager manages
   *     this frame
   */
  public Service serve(Mmu before, Translation fault, OptionalLong chosen) {
    Slot slot = fault.slot();
    int page = number(slot);
    Frames memory = pager.frames();
    int asked = chosen.isPresent() ? frames.indexOf(chosen.getAsLong()) : -1;
    int emptied = !memory.isFull() ? Frames.NONE : asked >= 0 ? asked : pager.policy().victim(page);
    Optional<Slot> victim =
        emptied == Frames.NONE ? Optional.empty() : Optional.of(slots.get(memory.pageIn(emptied)));
    boolean dirty = victim.filter(before::isDirty).isPresent();
    Mmu mmu =
        victim
            .map(leaving -> before.flushing(leaving::equals).placing(leaving, OptionalLong.empty()))
            .orElse(before);
    long frame =
        frames.get(pager.access(page, fault.access().operation() == Operation.WRITE, emptied));
    for (Resident passed : memory.residents()) {
      Slot other = slots.get(passed.page());
      if (!passed.referenced()) {
        mmu = mmu.with(other, mmu.entry(other).withBits(false, mmu.entry(other).modified()));
      }
    }
    return new Service(frame, victim, dirty, mmu.placing(slot, OptionalLong.of(frame)));
  }
}
