package pagewalk.kinds.build;

import java.util.List;
import java.util.Optional;
import pagewalk.input.json.Node;
import pagewalk.machine.mmu.Mmu;
import pagewalk.machine.mmu.Operation;
import pagewalk.machine.mmu.Translation;
import pagewalk.puzzle.board.Panel;
import pagewalk.text.InputException;

/** Regions that the player places in the address space, which writes an entry for each page. */
final class LayoutForm implements Form {
  private final LayoutMachine layout;
  private final Plan start;
  private final Plan fixed;
  private final Optional<Plan> best;

  LayoutForm(Node puzzle, Goal goal) {
    layout = LayoutMachine.read(puzzle, goal);
    Plan placed = Plan.EMPTY;
    Plan pinned = Plan.EMPTY;
    for (Region region : layout.regions()) {
      Node node = Region.nodes(puzzle).get(region.index());
      if (node.flag("fixed", false)) {
        pinned = pinned.with(region.name(), new Setting(node.field("at").unsigned()));
      }
      if (region.at().isPresent()) {
        placed = placed.with(region.name(), new Setting(region.first()));
      }
    }
    if (pinned.settings().size() == layout.regions().size()) {
      throw puzzle.field("regions").error("every region is fixed, so there is nothing to place");
    }
    start = placed;
    fixed = pinned;
    best = LayoutSearch.best(layout, fixed, puzzle.field("regions"));
  }

  @Override
  public Plan start() {
    return start;
  }

  @Override
  public Optional<Plan> best() {
    return best;
  }

  @Override
  public String key(Words words) {
    String name = words.oneOf("region", layout.regions().stream().map(Region::name).toList());
    if (fixed.get(name).isPresent()) {
      throw new InputException("the region " + name + " is fixed, and cannot move");
    }
    return name;
  }

  @Override
  public Setting setting(String key, Words words) {
    words.skip("at|to");
    return new Setting(
        words.number(
            "first page of " + key,
            0,
            (long) layout.space() - Region.named(layout.regions(), key).pages()));
  }

  @Override
  public Result run(Plan plan) {
    Mmu mmu = layout.mmu(plan);
    for (Region region : layout.regions()) {
      Optional<Setting> first = plan.get(region.name());
      for (int page = 0; page < region.pages(); page++) {
        String access = Accesses.name(Operation.READ, region.label(page));
        if (first.isEmpty()) {
          return Result.failed(
              new Result.Failure(
                  access,
                  "No entry maps it, since " + region.name() + " has not been placed.",
                  List.of(region.name())));
        }
        Translation translation =
            mmu.translate(
                Accesses.to(LayoutMachine.PID, Operation.READ, first.get().number() + page));
        if (translation.frame() != layout.frame(region, page)) {
          Region other = layout.regions().get((int) (translation.frame() / layout.space()));
          return Result.failed(
              new Result.Failure(
                  access,
                  "It went through the entry of page "
                      + translation.page()
                      + " and got the data of "
                      + other.label(translation.frame() % layout.space())
                      + ". A page has only one entry.",
                  List.of(region.name(), other.name())));
        }
      }
    }
    return layout.count(plan);
  }

  @Override
  public List<Panel> panels(Plan plan, Optional<Result> result) {
    return new LayoutBoard(layout, fixed, plan, result).panels();
  }

  @Override
  public List<String> program() {
    return layout.program().lines();
  }

  @Override
  public String usage() {
    Region region =
        layout.regions().stream()
            .filter(each -> fixed.get(each.name()).isEmpty())
            .findFirst()
            .orElseThrow();
    // A real page as the example would often be part of the answer.
    return "Type a region and its first page N, as in '" + region.name() + " N'. Then 'run'.";
  }

  @Override
  public String rule() {
    return switch (layout.goal()) {
      case FEWEST_TABLES ->
          "A table exists only if some page under it is mapped. Each row of the address space is"
              + " one last-level table, and the tables above count too.";
      case SHORTEST_CHAINS ->
          "A page's bucket is its number mod "
              + layout.columns()
              + ". A chain runs in the order of the list of regions, and each row read on the way"
              + " to a page is a probe.";
      default ->
          "A page can only go in the TLB set of its number mod "
              + layout.columns()
              + ". A full set drops the entry that was used least recently.";
    };
  }

  @Override
  public String look() {
    return switch (layout.goal()) {
      case FEWEST_TABLES ->
          "Look at the room left in the tables that the fixed regions need anyway.";
      case SHORTEST_CHAINS ->
          "Find the pages that are read most, and see what is ahead of them in their columns.";
      default -> "Take the pages that one loop reads, and count how many are in each column.";
    };
  }
}
