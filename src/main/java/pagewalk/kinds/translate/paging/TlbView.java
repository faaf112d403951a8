package pagewalk.kinds.translate.paging;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import pagewalk.kinds.common.UseBits;
import pagewalk.kinds.translate.AskedStep;
import pagewalk.machine.mmu.Entry;
import pagewalk.machine.mmu.Mmu;
import pagewalk.machine.mmu.Operation;
import pagewalk.machine.mmu.Tlb;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Hue;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.text.Numbers;

/** A TLB as a table, set by set. */
record TlbView(PagedAccess context, Mmu mmu) {
  /** Whether the puzzle is about M as well: it asks for copies, and something is written. */
  static boolean showsM(PagedAccess context) {
    return context.tlb().isPresent()
        && !context.mmu().table().learnsOfWritesAtOnce()
        && (context.isAsked(AskedStep.COPY) || context.isAsked(AskedStep.NEEDS_COPY))
        && (context.problem().requests().stream()
                .anyMatch(request -> request.access().operation() == Operation.WRITE)
            || context.mmu().written().values().stream().anyMatch(Entry::modified)
            || context.mmu().tlbs().stream()
                .flatMap(tlb -> tlb.lines().stream())
                .anyMatch(line -> line.entry().modified()));
  }

  /** Every TLB, so that the player has to know which to look in. */
  List<Panel> all() {
    return IntStream.range(0, mmu.tlbs().size())
        .mapToObj(side -> panel(mmu.tlbs().get(side), side, Optional.empty(), false))
        .toList();
  }

  /**
   * The TLB that serves this access, with a line marked, and its set as moves if {@code picking}.
   */
  Panel serving(Optional<Tlb.Line> marked, boolean picking) {
    Operation operation = context.translation().access().operation();
    return panel(
        mmu.tlb(operation).orElseThrow(),
        operation == Operation.EXECUTE ? mmu.tlbs().size() - 1 : 0,
        marked,
        picking);
  }

  private Panel panel(Tlb tlb, int side, Optional<Tlb.Line> marked, boolean picking) {
    Tlb.Shape shape = tlb.shape();
    List<List<Cell>> rows = new ArrayList<>();
    List<String> columns = List.of();
    int current = -1;
    for (int i = 0; i < shape.entries(); i++) {
      int set = i / shape.ways();
      int way = i % shape.ways();
      Optional<Tlb.Line> line = tlb.set(set).stream().filter(held -> held.way() == way).findFirst();
      Map<String, Cell> cells = cells(tlb, set, line);
      columns = List.copyOf(cells.keySet());
      List<Cell> row = new ArrayList<>(cells.values());
      if (picking && line.isPresent() && set == shape.set(context.translation().page())) {
        row.set(0, row.get(0).playing(TlbFillQuestions.move(context, line.get())));
      }
      current = line.isPresent() && line.equals(marked) ? i : current;
      rows.add(row);
    }
    String title = mmu.tlbs().size() == 1 ? "TLB" : side == 0 ? "Data TLB" : "Instruction TLB";
    String legend =
        shape.ways() == 1
            ? "direct-mapped"
            : shape.lru() ? "LRU, age 0 used last" : "FIFO, age 0 loaded last";
    return new Panel.Table(title, legend, columns, rows, current);
  }

  private Map<String, Cell> cells(Tlb tlb, int set, Optional<Tlb.Line> line) {
    Tlb.Shape shape = tlb.shape();
    Function<Function<Tlb.Line, Cell>, Cell> cell =
        maker -> line.map(maker).orElse(Cell.of("-", Role.QUIET));
    Map<String, Cell> cells = new LinkedHashMap<>();
    if (shape.sets() > 1) {
      cells.put("set", Cell.of(String.valueOf(set), Role.QUIET));
    }
    if (shape.asids()) {
      cells.put("pid", cell.apply(held -> Cell.of(String.valueOf(held.slot().pid()), Role.STRONG)));
    }
    cells.put(
        shape.sets() > 1 ? "tag" : "page",
        cell.apply(
            held ->
                Cell.of(context.show(shape.tag(held.slot().page())), Role.STRONG)
                    .in(Hue.level(0))));
    cells.put(
        "prot",
        cell.apply(
            held -> Cell.of(held.entry().protection(context.translation().access().kernel()))));
    cells.put(
        "frame", cell.apply(held -> Cell.of(context.show(held.entry().frame())).in(Hue.FRAME)));
    if (tlb.lines().stream().anyMatch(held -> held.entry().largeBits() > 0)) {
      cells.put(
          "size",
          cell.apply(
              held ->
                  Cell.of(
                      Numbers.bytes(context.geometry().pageSize() << held.entry().largeBits()))));
    }
    if (showsM(context) || context.problem().machine().servesFaults()) {
      cells.put(
          "M",
          cell.apply(
              held ->
                  Cell.of(
                      UseBits.digit(held.entry().modified()),
                      held.entry().modified() ? Role.DIRTY : Role.PLAIN)));
    }
    if (shape.ways() > 1) {
      List<Tlb.Line> order = tlb.set(set);
      cells.put(
          "age",
          cell.apply(
              held -> Cell.of(String.valueOf(order.size() - 1 - order.indexOf(held)), Role.QUIET)));
    }
    return cells;
  }
}
