package pagewalk.kinds.kernel;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pagewalk.machine.mmu.Tlb;

/**
 * A machine, its processes, and what they will do.
 *
 * @param resident the pages in memory at the start, by frame, the least recently used first
 * @param emulated whether the hardware lacks R and M, so that the handler must keep them by traps
 */
record Scenario(
    int frames,
    List<Page> pages,
    Map<Integer, Page> resident,
    Set<Page> dirty,
    List<Instruction> script,
    Optional<Tlb.Shape> tlb,
    Optional<Pool> pool,
    boolean emulated,
    int writeCost) {
  /** When fewer than {@code least} frames are free, pages are evicted until {@code refill} are. */
  record Pool(int least, int refill) {}

  boolean has(Page.Origin origin) {
    return pages.stream().anyMatch(page -> page.origin() == origin);
  }

  boolean hasCopyOnWrite() {
    return pages.stream().anyMatch(Page::copyOnWrite);
  }

  boolean hasSharing() {
    return pages.stream().anyMatch(page -> page.pids().size() > 1);
  }

  boolean hasSeveralProcesses() {
    return Stream.concat(
                pages.stream().flatMap(page -> page.pids().stream()),
                script.stream().map(Instruction::pid))
            .distinct()
            .count()
        > 1;
  }

  /** Whether some page is read-only, or some step uses a page that it has no right to. */
  boolean canKill() {
    return pages.stream().anyMatch(page -> page.protection().equals("r--"))
        || script.stream()
            .anyMatch(
                step ->
                    step.accesses().stream()
                        .anyMatch(
                            use ->
                                !use.page().pids().contains(step.pid())
                                    || !use.operation().isAllowedBy(use.page().protection())));
  }
}
