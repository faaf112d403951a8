package pagewalk.kinds.translate.segment;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import pagewalk.kinds.translate.AccessSteps;
import pagewalk.kinds.translate.Base;
import pagewalk.kinds.translate.ReverseSteps;
import pagewalk.kinds.translate.TranslateProblem;
import pagewalk.machine.mmu.Entry;
import pagewalk.machine.mmu.LinearTable;
import pagewalk.machine.mmu.Mmu;
import pagewalk.machine.mmu.Operation;
import pagewalk.machine.mmu.Outcome;
import pagewalk.machine.mmu.Segment;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;

/** Finds the virtual addresses that reach a physical one through segments. */
final class SegmentReverse {
  private SegmentReverse() {}

  /** {@code forwards} is the same request, taken as an ordinary access. */
  static AccessSteps of(TranslateProblem problem, SegmentAccessSteps forwards) {
    SegmentAccess access = forwards.access();
    SegmentMachine machine = access.machine();
    Base base = access.base();
    long physical = access.request().access().address();
    Map<Integer, List<Long>> virtual = new TreeMap<>();
    List<String> reasons = new ArrayList<>();
    List<Panel> tables = new ArrayList<>();
    for (int pid : problem.searched(access.request())) {
      SegmentAccess own = new SegmentAccess(machine, access.request().by(pid), base);
      tables.add(new SegmentAccessSteps(problem, own).segments(false, false));
      for (int number = 0; number < own.table().size(); number++) {
        Segment segment = own.table().get(number);
        String name =
            "segment " + number + (problem.hasSeveralProcesses() ? " of process " + pid : "");
        for (long offset : offsets(machine, segment, physical)) {
          virtual
              .computeIfAbsent(pid, any -> new ArrayList<>())
              .add(((long) number << machine.offsetBits()) | offset);
          reasons.add("It is at offset " + base.show(offset) + " of " + name + ".");
        }
        segment.pages().ifPresent(pages -> tables.add(pageTable("Pages of " + name, pages, base)));
      }
    }
    String rule =
        machine.paging().isPresent()
            ? "Find the pages in that frame. Put the segment's number and the page's before the"
                + " offset."
            : "Find the segment that covers it, take away the base, and put the segment's number in"
                + " the top bits.";
    Question question =
        ReverseSteps.fromPhysical(
            problem,
            virtual,
            forwards.physical(),
            "Look for the segment that holds this address.",
            rule,
            String.join(" ", reasons));
    return new ReverseSteps(
        "physical " + base.show(physical),
        virtual,
        question,
        () -> List.of(tables),
        () -> List.of(tables));
  }

  private static List<Long> offsets(SegmentMachine machine, Segment segment, long physical) {
    List<Long> candidates =
        segment
            .pages()
            .map(
                pages ->
                    new Mmu(machine.paging().orElseThrow(), pages, List.of())
                        .virtualAddresses(physical)
                        .getOrDefault(1, List.of()))
            .orElseGet(
                () ->
                    List.of(
                        physical
                            - segment.base()
                            + (segment.growsDown() ? 1L << machine.offsetBits() : 0)));
    return candidates.stream()
        .filter(offset -> machine.offsetBits() == Long.SIZE || offset >>> machine.offsetBits() == 0)
        .filter(
            offset ->
                segment.check(Operation.READ, offset, machine.offsetBits()) != Outcome.SEGFAULT)
        .toList();
  }

  private static Panel pageTable(String title, LinearTable pages, Base base) {
    return new Panel.Table(
        title,
        "",
        List.of("page", "frame"),
        pages.pages(1).stream()
            .map(
                page -> {
                  Entry entry = pages.lookup(1, page).entry();
                  return List.of(
                      Cell.of(base.show(page)),
                      Cell.of(entry.present() ? base.show(entry.frame().orElseThrow()) : "disk"));
                })
            .toList(),
        -1);
  }
}
