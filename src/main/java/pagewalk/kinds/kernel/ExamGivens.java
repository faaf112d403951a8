package pagewalk.kinds.kernel;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pagewalk.kinds.kernel.AccessRun.Remedy;
import pagewalk.machine.mmu.Tlb;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.text.Text;

/**
 * The opening state of an exam question, and every convention that its answers depend on.
 *
 * @param stepwise whether every access is asked about, and the write-backs too
 */
record ExamGivens(Scenario scenario, boolean stepwise) {
  Panel panel() {
    return new Panel.Prose(
        "Given",
        List.of(
            Cell.of(Text.sentences(frames(), owners(), kindsOfPage()), Role.STRONG),
            Cell.of(
                Text.sentences(
                    victims(),
                    pool(),
                    writes(),
                    sharing(),
                    illegalUse(),
                    restarts(),
                    hardware(),
                    words()))));
  }

  private List<String> names(Predicate<Page> test) {
    return scenario.pages().stream()
        .filter(page -> !page.pids().isEmpty())
        .filter(test)
        .map(Page::name)
        .sorted()
        .toList();
  }

  /** A fact about the pages that pass a test, or nothing if none does. */
  private String fact(String label, Predicate<Page> test) {
    return names(test).isEmpty() ? "" : label + ": " + String.join(", ", names(test)) + ".";
  }

  private boolean anyStep(Predicate<Instruction> test) {
    return scenario.script().stream().anyMatch(test);
  }

  private String frames() {
    Map<Integer, Page> resident = scenario.resident();
    return Text.sentences(
        IntStream.range(0, scenario.frames())
            .mapToObj(
                frame ->
                    frame
                        + " "
                        + Optional.ofNullable(resident.get(frame))
                            .map(page -> "holds " + page.name())
                            .orElse("is free"))
            .collect(Collectors.joining(", ", "Frame ", ".")),
        resident.size() < 2
            ? ""
            : resident.values().stream()
                .map(Page::name)
                .collect(Collectors.joining(", ", "Last used, oldest first: ", ".")),
        !stepwise
            ? ""
            : scenario.dirty().isEmpty()
                ? "None is dirty."
                : fact("Dirty", scenario.dirty()::contains));
  }

  private String owners() {
    return scenario.pages().stream()
        .map(Page::pids)
        .filter(pids -> !pids.isEmpty())
        .distinct()
        .sorted(
            Comparator.<List<Integer>>comparingInt(List::size).thenComparing(pids -> pids.get(0)))
        .map(
            pids ->
                fact(
                    !scenario.hasSeveralProcesses()
                        ? "Pages"
                        : pids.size() == 1
                            ? "Pages of process " + pids.get(0)
                            : "Shared by "
                                + Text.list(pids.stream().map(String::valueOf).toList(), "and"),
                    page -> page.pids().equals(pids)))
        .collect(Collectors.joining(" "));
  }

  private String kindsOfPage() {
    return Text.sentences(
        scenario.pages().stream()
            .filter(page -> !page.pids().isEmpty())
            .map(Page::protection)
            .filter(rights -> !rights.equals("rw-"))
            .distinct()
            .map(
                rights ->
                    fact(
                        rights.equals("r--") ? "Read-only" : "Rights " + rights,
                        page -> page.protection().equals(rights)))
            .collect(Collectors.joining(" ")),
        fact("Copy-on-write", Page::copyOnWrite),
        fact("In a mapped file", page -> page.origin() == Page.Origin.FILE),
        fact("Zero-filled until first saved", page -> page.origin() == Page.Origin.ZERO),
        scenario.has(Page.Origin.FILE) || scenario.has(Page.Origin.ZERO)
            ? fact("In swap", page -> page.origin() == Page.Origin.SWAP)
            : "");
  }

  private String victims() {
    return Text.sentences(
        scenario.pool().isEmpty()
                && (scenario.resident().size() < scenario.frames() || scenario.canKill())
            ? "Free frames go first, lowest first."
            : "",
        "Victims go by exact LRU"
            + (scenario.hasSeveralProcesses() ? " over all processes" : "")
            + (anyStep(step -> step.accesses().size() > 1)
                ? ", but never a page that the step uses."
                : "."),
        anyStep(step -> step.type() == Instruction.Type.PIN)
            ? "A page is pinned while a device fills it. The start of that counts as a write, and"
                + " the end is no use of the page."
            : "");
  }

  private String pool() {
    return scenario
        .pool()
        .map(
            pool ->
                "A fault takes the frame that has been free longest (the lowest, in a tie). A free"
                    + " frame keeps its page, which can be reclaimed, until then. When a fault or a"
                    + " reclaim leaves "
                    + (pool.least() == 1 ? "none" : "fewer than " + pool.least())
                    + " free, victims are evicted at once until "
                    + pool.refill()
                    + (pool.refill() == 1 ? " is." : " are."))
        .orElse("");
  }

  private String writes() {
    return stepwise
        ? "A page is written back only when it is evicted dirty, and is then clean."
        : "";
  }

  private String sharing() {
    return Text.sentences(
        scenario.hasSharing()
            ? "A shared page starts mapped for all if it is in memory. Eviction unmaps it for all;"
                + " a fault maps it for one."
            : "",
        scenario.hasCopyOnWrite()
            ? "A write to a shared copy-on-write page fills one frame, for the writer, and neither"
                + " evicts nor refreshes the original. The last sharer traps, but does not copy."
            : "");
  }

  /** Said wherever a kill is conceivable, so that saying it gives nothing away. */
  private String illegalUse() {
    return Text.sentences(
        scenario.canKill() || (scenario.hasCopyOnWrite() && !stepwise)
            ? "Rights are checked before presence."
            : "",
        scenario.canKill() ? "An illegal access kills its process and frees its frames." : "");
  }

  private String restarts() {
    return anyStep(step -> step.accesses().size() > 1)
        ? "An instruction translates its pages in order, stops at a fault, and starts again from"
            + " the first. Its pages count as used, in order, when it completes."
        : "";
  }

  private String hardware() {
    return Text.sentences(
        scenario.emulated()
            ? "R and M are kept by traps. No page has rights at the start. A read's trap sets R and"
                + " allows reading only; a write's sets R and M and allows both. A load does the"
                + " same in its one trap. A tick clears R and all rights."
            : "",
        scenario.tlb().map(this::tlb).orElse(""));
  }

  private String tlb(Tlb.Shape shape) {
    return Text.sentences(
        "The TLB has "
            + shape.entries()
            + (shape.entries() == 1 ? " entry" : " entries")
            + (shape.ways() == shape.entries() ? "" : " in sets of " + shape.ways())
            + ", goes by "
            + (shape.lru() ? "LRU" : "FIFO")
            + " and starts empty. A victim's entry is dropped before the new page's is made. A"
            + " write sets M in the TLB alone; it is copied to the table when the entry leaves.",
        !scenario.hasSeveralProcesses()
            ? ""
            : shape.asids() ? "A switch keeps the entries." : "A switch flushes it.");
  }

  private String words() {
    return !stepwise
        ? ""
        : "'fill 1' puts the page in frame 1"
            + (Remedy.offered(scenario).contains(Remedy.of(Remedy.Type.MEND))
                ? "; 'mend' only changes its entry."
                : ".");
  }
}
