package pagewalk.kinds.evict;

import java.util.ArrayList;
import java.util.List;
import pagewalk.machine.LeastCost;
import pagewalk.machine.Resident;
import pagewalk.machine.Run;
import pagewalk.machine.RunStep;
import pagewalk.puzzle.Review;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Role;

/**
 * One of the player's evictions, judged.
 *
 * @param extra the least total still possible after it, less the least possible before it
 * @param best a victim that would have lost nothing
 */
record JudgedEviction(int step, Resident victim, int extra, Resident best) {

  /** Every eviction of a finished run. The extras add up to the run's cost less OPT's. */
  static List<JudgedEviction> all(EvictProblem problem, Run run) {
    LeastCost least = problem.best();
    List<JudgedEviction> decisions = new ArrayList<>();
    // Nothing is lost between evictions, so one's "after" is the next one's "before".
    int before = least.from(0, List.of());
    int paid = 0;
    for (RunStep step : run.steps()) {
      paid += (step.fault() ? 1 : 0) + step.writeBacks() * problem.writeCost();
      if (step.victim().isEmpty()) {
        continue;
      }
      int number = step.number();

      Resident best = least.bestVictim(number - 1, run.memoryAfter(number - 1));
      int after =
          best.equals(step.victim().get()) ? before : paid + least.from(number, step.memory());
      decisions.add(new JudgedEviction(number, step.victim().orElseThrow(), after - before, best));
      before = after;
    }
    return decisions;
  }

  Review.Moment moment(EvictProblem problem) {
    String name = problem.references().name(victim.page());
    String price = problem.writeCost() == 0 ? problem.cache().count(extra) : extra + " extra";
    Cell mark =
        extra == 0
            ? Cell.of("✓ " + name + "  best", Role.GOOD)
            : Cell.of("✗ " + name + "  cost " + price, Role.BAD);
    return new Review.Moment(
        step, "step " + step, mark, why(problem), problem.workload().frames() > 1);
  }

  private String why(EvictProblem problem) {
    String other = problem.references().name(best.page());
    String yours = nextUseText(problem, victim);
    if (victim.page() == best.page() || (extra == 0 && isFinished(problem, victim))) {
      return yours + ".";
    }
    if (extra == 0) {
      return yours + ". No worse than " + other + ", which OPT would take in your place.";
    }
    if (problem.writeCost() > 0) {
      return yours + ". " + other + " was cheaper in the end: " + nextUseText(problem, best) + ".";
    }
    return yours
        + ", "
        + other
        + (isFinished(problem, best)
            ? " never did."
            : " not until step " + returnStep(problem, best) + ".");
  }

  private static String nextUseText(EvictProblem problem, Resident page) {
    String state =
        problem.writeCost() == 0 ? "" : page.dirty() ? " was dirty and" : " was clean and";
    return problem.references().name(page.page())
        + state
        + (isFinished(problem, page)
            ? " never came back"
            : " came back at step " + returnStep(problem, page));
  }

  private static boolean isFinished(EvictProblem problem, Resident page) {
    return returnStep(problem, page) > problem.references().size();
  }

  private static int returnStep(EvictProblem problem, Resident page) {
    return problem.best().nextUse(page) + 1;
  }
}
