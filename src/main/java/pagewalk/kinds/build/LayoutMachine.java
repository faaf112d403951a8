package pagewalk.kinds.build;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pagewalk.input.json.Node;
import pagewalk.machine.mmu.Access;
import pagewalk.machine.mmu.Entry;
import pagewalk.machine.mmu.InvertedTable;
import pagewalk.machine.mmu.Levels;
import pagewalk.machine.mmu.LinearTable;
import pagewalk.machine.mmu.Mmu;
import pagewalk.machine.mmu.Operation;
import pagewalk.machine.mmu.PageTable;
import pagewalk.machine.mmu.Slot;
import pagewalk.machine.mmu.Tlb;
import pagewalk.machine.mmu.Translation;
import pagewalk.machine.mmu.TreeTable;

/**
 * An address space to lay regions out in, and the machine that counts the cost of a layout.
 *
 * @param columns the entries of a last-level table, the sets of the TLB or the buckets
 */
record LayoutMachine(
    Goal goal,
    int space,
    int columns,
    List<Region> regions,
    PageReads program,
    Optional<Levels> levels,
    List<Tlb> tlbs) {
  /** The process id. It is 0, so the inverted table's hash depends only on the page number. */
  static final int PID = 0;

  static LayoutMachine read(Node puzzle, Goal goal) {
    Optional<Levels> levels =
        Optional.of(goal).filter(Goal.FEWEST_TABLES::equals).map(any -> Goal.LEVELS.of(puzzle));
    int most = Math.min(Goal.MOST_PAGES, levels.map(Accesses::pages).orElse(Goal.MOST_PAGES));
    int space = Goal.SPACE.of(puzzle).integer(2, most);
    List<Region> regions = Region.read(puzzle, space, Region.PAGES, Region.AT, Region.FIXED);
    PageReads program =
        levels.isPresent()
            ? new PageReads(List.of("read every page of every region"), List.of())
            : PageReads.read(puzzle, regions);
    List<Tlb> tlbs =
        goal.fields().contains(Goal.TLB)
            ? List.of(new Tlb(Goal.TLB.of(puzzle), List.of()))
            : List.of();
    int columns =
        levels
            .map(tree -> (int) tree.entries(tree.last()))
            .orElseGet(() -> tlbs.isEmpty() ? Goal.BUCKETS.of(puzzle) : tlbs.get(0).shape().sets());
    if (columns < 2 || columns > Goal.MOST_COLUMNS) {
      throw Goal.TLB.error(
          puzzle, "choose 'ways' so that there are from 2 to %s sets".formatted(Goal.MOST_COLUMNS));
    }
    return new LayoutMachine(goal, space, columns, regions, program, levels, tlbs);
  }

  /** The frame that holds a page of a region, wherever it is mapped. */
  long frame(Region region, int page) {
    return (long) region.index() * space + page;
  }

  /** Builds a plan's MMU. Where regions overlap, the later region's entry wins. */
  Mmu mmu(Plan plan) {
    Map<Slot, Entry> entries = new LinkedHashMap<>();
    for (Region region : regions) {
      long first = plan.firstPage(region);
      for (int page = 0; first >= 0 && page < region.pages(); page++) {
        entries.put(
            new Slot(PID, first + page), Accesses.entry(frame(region, page), region.permissions()));
      }
    }
    PageTable table = new LinearTable(entries);
    if (levels.isPresent()) {
      table =
          new TreeTable(
              levels.get(), new LinearTable(entries), Set.of(PID), Accesses.GEOMETRY, List.of());
    } else if (tlbs.isEmpty()) {
      List<InvertedTable.Row> rows = new ArrayList<>();
      entries.forEach((slot, entry) -> rows.add(new InvertedTable.Row(slot, entry)));
      table = new InvertedTable(regions.size() * space, rows, columns);
    }
    return new Mmu(Accesses.GEOMETRY, table, tlbs);
  }

  /** The cost of the regions that the plan has placed. */
  Result count(Plan plan) {
    Mmu mmu = mmu(plan);
    if (mmu.table() instanceof TreeTable tree) {
      return Result.of(tree.tables().size());
    }
    Map<String, Integer> shares = new HashMap<>();
    for (PageReads.Use use : program.uses()) {
      long first = plan.firstPage(use.region());
      if (first >= 0) {
        Access access = Accesses.to(PID, Operation.READ, first + use.page());
        Translation translation = mmu.translate(access);
        // An inverted table's first read is of the bucket, and is not a probe.
        int cost =
            tlbs.isEmpty()
                ? translation.reads().size() - 1
                : translation.hit() == (goal == Goal.FEWEST_HITS) ? 1 : 0;
        shares.merge(use.region().name(), cost, Integer::sum);
        mmu = tlbs.isEmpty() ? mmu : mmu.after(access);
      }
    }
    return Result.of(shares);
  }

  /** Whether a region could start at this page without overlapping any placed region. */
  boolean isFree(Plan plan, Region region, long first) {
    return regions.stream()
        .filter(other -> plan.firstPage(other) >= 0)
        .noneMatch(other -> region.overlaps(first, other, plan.firstPage(other)));
  }
}
