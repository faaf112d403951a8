package pagewalk.kinds.build;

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
    Program program,
    Optional<Levels> levels,
    List<Tlb> tlbs) {
  /** With process 0, the inverted table's hash is of the page alone. */
  static final int PID = 0;

  static LayoutMachine read(Node puzzle, Goal goal) {
    Optional<Levels> levels =
        goal.reads("levels") ? Optional.of(BuildFields.levels(puzzle)) : Optional.empty();
    int space =
        puzzle
            .field("space")
            .integer(
                2,
                Math.min(
                    BuildFields.MOST_PAGES,
                    levels.map(BuildFields::pages).orElse(BuildFields.MOST_PAGES)));
    List<Region> regions = Region.read(puzzle, space, "pages", "at", "fixed");
    if (levels.isPresent()) {
      return new LayoutMachine(
          goal,
          space,
          (int) levels.get().entries(levels.get().last()),
          regions,
          new Program(List.of("read every page of every region"), List.of()),
          levels,
          List.of());
    }
    Program program = Program.read(puzzle.field("program"), regions);
    if (goal.reads("buckets")) {
      return new LayoutMachine(
          goal,
          space,
          puzzle.field("buckets").integer(2, BuildFields.MOST_COLUMNS),
          regions,
          program,
          levels,
          List.of());
    }
    Tlb tlb = BuildFields.emptyTlb(puzzle);
    if (tlb.shape().sets() < 2 || tlb.shape().sets() > BuildFields.MOST_COLUMNS) {
      throw puzzle
          .field("tlb")
          .error("choose 'ways' so that there are from 2 to " + BuildFields.MOST_COLUMNS + " sets");
    }
    return new LayoutMachine(
        goal, space, tlb.shape().sets(), regions, program, levels, List.of(tlb));
  }

  /** The frame that holds a page of a region, wherever it is mapped. */
  long frame(Region region, int page) {
    return (long) region.index() * space + page;
  }

  /** Where regions overlap, the later one's entry replaces the other's. */
  Mmu mmu(Plan plan) {
    Map<Slot, Entry> entries = new LinkedHashMap<>();
    for (Region region : regions) {
      plan.get(region.name())
          .ifPresent(
              first -> {
                for (int page = 0; page < region.pages(); page++) {
                  entries.put(
                      new Slot(PID, first.number() + page),
                      Accesses.entry(frame(region, page), region.rights()));
                }
              });
    }
    PageTable table =
        levels.isPresent()
            ? new TreeTable(
                levels.get(), new LinearTable(entries), Set.of(PID), Accesses.GEOMETRY, List.of())
            : tlbs.isEmpty()
                ? new InvertedTable(
                    regions.size() * space,
                    entries.entrySet().stream()
                        .map(row -> new InvertedTable.Row(row.getKey(), row.getValue()))
                        .toList(),
                    columns)
                : new LinearTable(entries);
    return new Mmu(Accesses.GEOMETRY, table, tlbs);
  }

  /** The cost of the regions that the plan has placed. */
  Result count(Plan plan) {
    Mmu mmu = mmu(plan);
    if (mmu.table() instanceof TreeTable tree) {
      return Result.of(tree.tables().size());
    }
    Map<String, Integer> shares = new HashMap<>();
    for (Program.Use use : program.uses()) {
      Optional<Setting> first = plan.get(use.region().name());
      if (first.isPresent()) {
        Access access = Accesses.to(PID, Operation.READ, first.get().number() + use.page());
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
    return new Result(
        shares.values().stream().mapToInt(Integer::intValue).sum(), shares, Optional.empty());
  }

  /** Whether a region could start at this page, clear of all that the plan has placed. */
  boolean isFree(Plan plan, Region region, long first) {
    return regions.stream()
        .noneMatch(
            other ->
                plan.get(other.name())
                    .filter(at -> region.overlaps(first, other, at.number()))
                    .isPresent());
  }
}
