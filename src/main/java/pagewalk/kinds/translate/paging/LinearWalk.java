package pagewalk.kinds.translate.paging;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import pagewalk.kinds.translate.AskedStep;
import pagewalk.machine.mmu.Geometry;
import pagewalk.machine.mmu.Levels;
import pagewalk.machine.mmu.LinearTable;
import pagewalk.machine.mmu.Outcome;
import pagewalk.machine.mmu.PageTable;
import pagewalk.machine.mmu.Slot;
import pagewalk.machine.mmu.ValidBit;
import pagewalk.puzzle.board.Hue;
import pagewalk.puzzle.board.Panel;

/** A linear table: the page number is the index. */
public record LinearWalk(LinearTable table) implements TableWalk {
  private static final int IN_FULL = 64;
  private static final int IN_FULL_BESIDE_ANOTHER = 8;

  @Override
  public List<String> rules(ValidBit validBit) {
    return List.of(
        "Split the address, and find its page's entry. "
            + EntryQuestions.order(validBit)
            + " An access that is 'ok' goes to the frame and the same offset.");
  }

  @Override
  public List<WalkStep> steps(PagedAccess context) {
    return List.of();
  }

  @Override
  public List<Panel> arrival(PagedAccess context) {
    return List.of(panel(context, context.isAsked(AskedStep.PAGE), false));
  }

  public TableRows rows(PagedAccess context) {
    return new TableRows(
        table.pages(context.pid()),
        context.geometry().lastPage(),
        context.tlb().isEmpty() ? IN_FULL : IN_FULL_BESIDE_ANOTHER);
  }

  /**
   * The table, with the page's row marked if it is {@code found}, and rows as moves if {@code
   * picking}.
   */
  public Panel.Table panel(PagedAccess context, boolean found, boolean picking) {
    TableRows rows = rows(context);
    List<String> columns = TableRows.columns("page", context);
    return new Panel.Table(
        context.problem().hasSeveralProcesses()
            ? "Page table of process " + context.pid()
            : "Page table",
        "",
        columns,
        rows.cells(
            page -> TableRows.entry(context.mmu().entry(new Slot(context.pid(), page)), context),
            picking ? "page" : "",
            context.base(),
            Hue.level(0)),
        rows.placeOf(found ? OptionalLong.of(context.translation().page()) : OptionalLong.empty()));
  }

  @Override
  public boolean canFault(PagedAccess context) {
    return table.pages(context.pid()).stream()
            .filter(
                page ->
                    table
                            .lookup(context.pid(), page)
                            .entry()
                            .check(context.translation().access().operation(), false)
                        == Outcome.OK)
            .count()
        <= context.geometry().lastPage();
  }

  @Override
  public TableWalk over(PageTable changed) {
    return new LinearWalk((LinearTable) changed);
  }

  @Override
  public Optional<Levels> levels(Geometry geometry) {
    return Optional.of(new Levels(List.of(geometry.pageBits()), 1));
  }
}
