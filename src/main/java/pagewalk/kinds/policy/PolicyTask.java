package pagewalk.kinds.policy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pagewalk.kinds.common.UseBits;
import pagewalk.machine.Frames;
import pagewalk.machine.Policy;
import pagewalk.machine.Resident;
import pagewalk.machine.Run;
import pagewalk.machine.policy.Trait;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Hue;
import pagewalk.puzzle.board.Panel;
import pagewalk.text.Text;

/**
 * A {@code policy} problem in the words of an exam, with every convention that its answer depends
 * on.
 */
record PolicyTask(PolicyProblem problem) {
  /** "Run LRU with 3 frames, empty at first". */
  String opening() {
    Run run = problem.run();
    return "Run "
        + problem.policy().shortTitle()
        + " with "
        + Text.count(run.frames().count(), "frame")
        + (run.memory().isEmpty() ? ", empty at first" : ", starting from the table");
  }

  String rule() {
    Run run = problem.run();
    Policy policy = run.policy();
    return Text.sentences(
        problem.policy().ruleWithTiesSettled(),
        policy.hand() != Frames.NONE && problem.policy().has(Trait.MOVABLE_HAND)
            ? "The hand starts on frame "
                + policy.hand()
                + (run.frames().isFull() ? ", and stops" : ", rests while frames fill, and stops")
                + " just past each victim."
            : "");
  }

  /** Memory at the start, unless it is empty. */
  List<Panel> start() {
    Run run = problem.run();
    List<Map<String, Cell>> rows = new ArrayList<>();
    for (Resident page : run.memory()) {
      Map<String, Cell> row = new LinkedHashMap<>();
      row.put("frame", Cell.of(String.valueOf(page.frame())));
      row.put("page", Cell.of(run.references().name(page.page())).in(Hue.page(page.page())));
      if (problem.timeOrigin() > 0) {
        row.put("loaded", Cell.of(String.valueOf(page.loadedAt())));
        row.put("last used", Cell.of(String.valueOf(page.usedAt())));
      }
      row.put("R", Cell.of(UseBits.digit(page.referenced())));
      row.put("M", Cell.of(UseBits.digit(page.dirty())));
      run.policy().notes(page.frame()).forEach((name, value) -> row.put(name, Cell.of(value)));
      rows.add(row);
    }
    return rows.isEmpty()
        ? List.of()
        : List.of(
            Panel.Table.of(
                "At the start",
                problem.timeOrigin() > 0
                    ? "the next reference is at time " + (problem.timeOrigin() + 1)
                    : "loaded in this order",
                rows,
                -1));
  }
}
