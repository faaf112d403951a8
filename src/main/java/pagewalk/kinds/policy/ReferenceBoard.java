package pagewalk.kinds.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pagewalk.kinds.common.MemoryChart;
import pagewalk.machine.Run;
import pagewalk.machine.Snapshot;
import pagewalk.machine.policy.Trait;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;
import pagewalk.text.Text;

/** The board for a policy that has no clock hand to sweep. */
record ReferenceBoard(PolicyProblem problem, Run run) {
  /** Returns the board to show with the question about the next reference. */
  Board asking() {
    return board(
        new BookkeepingView(run, run.state(), true),
        run.done(),
        new MemoryChart(run, run.done(), run.isOver() ? -1 : run.done()).asking());
  }

  /** Returns the board to show just after a step, with the bookkeeping in this state. */
  Board after(int done, Snapshot state) {
    return board(
        new BookkeepingView(run, state, false), done - 1, new MemoryChart(run, done, done - 1));
  }

  private Board board(BookkeepingView view, int focus, MemoryChart chart) {
    List<Panel> panels = view.panels(problem.bookkeeping());
    Optional<Panel> listing = problem.workload().listing(focus);
    Panel rule =
        new Panel.Prose(
            problem.policy().shortTitle(),
            List.of(Cell.of(Text.sentences(view.state().status(), problem.policy().rule()))));
    if (panels.size() > 1) {
      // Several lists leave no room for the frames, but the lists already show the resident pages.
      List<Panel> lists = new ArrayList<>(panels);
      if (lists.size() % 2 == 1) {
        lists.add(rule);
      }
      String title = Text.sentences("References.", view.state().status()).replaceFirst("\\.$", "");
      return new Board(
          List.of(
              List.of(chart.strip(title)), lists.subList(0, 2), lists.subList(2, lists.size())));
    }
    if (!panels.isEmpty() && panels.get(0) instanceof Panel.Chain) {
      return problem.bookkeeping() == Bookkeeping.LISTS
          ? Board.of(chart.strip("References"), panels.get(0), rule)
          : Board.of(panels.get(0), chart.panel("Memory"));
    }
    List<Panel> top = new ArrayList<>(listing.stream().toList());
    if (run.references().distinctPages() > run.frames().count()
        || problem.isAutomatic()
        || problem.policy().has(Trait.RELEASES_PAGES)) {
      top.add(rule);
    }
    top.addAll(panels);
    return new Board(List.of(top, List.of(chart.panel("Memory"))));
  }
}
