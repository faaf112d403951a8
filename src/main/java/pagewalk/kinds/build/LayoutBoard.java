package pagewalk.kinds.build;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pagewalk.machine.mmu.InvertedTable;
import pagewalk.machine.mmu.PageTable;
import pagewalk.machine.mmu.TreeTable;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Hue;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.text.Text;

/**
 * Draws a layout as a grid of pages, in which a row is a table, or a column is a set or a bucket.
 */
record LayoutBoard(LayoutMachine layout, Plan fixed, Plan plan, Optional<Result> result) {
  List<Panel> panels() {
    return List.of(regions(), grid());
  }

  private Panel regions() {
    List<Map<String, Cell>> rows = new ArrayList<>();
    for (Region region : layout.regions()) {
      Map<String, Cell> row = new LinkedHashMap<>();
      row.put("region", region.chip());
      row.put("pages", Cell.of(String.valueOf(region.pages())));
      String at = plan.get(region.name()).map(first -> String.valueOf(first.number())).orElse("·");
      row.put(
          "at",
          fixed.get(region.name()).isPresent()
              ? Cell.of(at + " fixed", Role.QUIET)
              : Cell.of(at, Result.role(result, region.name())));
      if (layout.levels().isEmpty()) {
        row.put(
            layout.tlbs().isEmpty()
                ? "probes"
                : layout.goal() == Goal.FEWEST_HITS ? "hits" : "misses",
            Cell.of(
                result
                    .filter(Result::works)
                    .map(ran -> String.valueOf(ran.shares().getOrDefault(region.name(), 0)))
                    .orElse("")));
      }
      rows.add(row);
    }
    return Panel.Table.of("Regions", "", rows, -1);
  }

  private Panel grid() {
    PageTable table = layout.mmu(plan).table();
    List<Map<String, Cell>> rows = new ArrayList<>();
    for (int first = 0; first < layout.space(); first += layout.columns()) {
      Map<String, Cell> row = new LinkedHashMap<>();
      row.put("page", Cell.of(String.valueOf(first), Role.STRONG));
      for (int column = 0; column < layout.columns(); column++) {
        row.put("+" + column, cell((long) first + column, table));
      }
      if (table instanceof TreeTable tree) {
        long page = first;
        String indexes =
            IntStream.range(0, tree.levels().last())
                .mapToObj(level -> String.valueOf(tree.levels().index(page, level)))
                .collect(Collectors.joining("→"));
        row.put(
            "via",
            Cell.of(
                indexes,
                tree.table(LayoutMachine.PID, page, tree.levels().last()).isPresent()
                    ? Role.STRONG
                    : Role.QUIET));
      }
      rows.add(row);
    }
    if (table instanceof TreeTable tree) {
      String counts =
          IntStream.range(0, tree.levels().count())
              .mapToObj(
                  level ->
                      String.valueOf(
                          tree.tables().stream().filter(each -> each.level() == level).count()))
              .collect(Collectors.joining(" + "));
      return Panel.Table.of(
          "Each row is a last-level table", "tables from the top: " + counts, rows, -1);
    }
    return layout.tlbs().isEmpty()
        ? Panel.Table.of("Each column is a bucket", ":2 is second in its chain", rows, -1)
        : Panel.Table.of(
            "Each column is a TLB set",
            "a set holds " + Text.count(layout.tlbs().get(0).shape().ways(), "page") + ", LRU",
            rows,
            -1);
  }

  private Cell cell(long page, PageTable table) {
    List<Region> here =
        layout.regions().stream()
            .filter(
                region ->
                    plan.get(region.name())
                        .filter(
                            first ->
                                page >= first.number() && page < first.number() + region.pages())
                        .isPresent())
            .toList();
    if (here.size() != 1) {
      return here.isEmpty()
          ? Cell.of(page < layout.space() ? "·" : "", Role.QUIET)
          : Cell.of("!!", Role.BAD);
    }
    Region region = here.get(0);
    String text =
        region.name().charAt(0)
            + (region.pages() == 1
                ? ""
                : String.valueOf(page - plan.get(region.name()).orElseThrow().number()));
    String depth =
        table instanceof InvertedTable
            ? ":" + (table.lookup(LayoutMachine.PID, page).reads().size() - 1)
            : "";
    return Cell.of(text + depth).in(Hue.page(region.index()));
  }
}
