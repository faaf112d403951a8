package pagewalk.kinds.evict;

import java.util.ArrayList;
import java.util.List;
import pagewalk.puzzle.Review;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Role;
import pagewalk.sim.LeastCost;
import pagewalk.sim.Resident;
import pagewalk.sim.Run;
import pagewalk.sim.Step;

/**
 * One of the player's evictions, judged.
 *
 * @param extra the least total still possible after it, less the least possible before it
 * @param best a victim that would have lost nothing
 */
record Decision(int step, Resident victim, int extra, Resident best) {

  /** Every eviction of a finished run. The extras add up to the run's cost less OPT's. */
  static List<Decision> all(Contest contest, Run run) {
    LeastCost least = contest.best();
    List<Decision> decisions = new ArrayList<>();
    // Nothing is lost between evictions, so one's "after" is the next one's "before".
    int before = least.from(0, List.of());
    int paid = 0;
    for (Step step : run.steps()) {
      paid += (step.fault() ? 1 : 0) + step.writeBacks() * contest.writeCost();
      if (step.victim().isEmpty()) {
        continue;
      }
      int number = step.number();

      Resident best = least.bestVictim(number - 1, run.memoryAfter(number - 1));
      int after =
          best.equals(step.victim().get()) ? before : paid + least.from(number, step.memory());
      decisions.add(new Decision(number, step.victim().orElseThrow(), after - before, best));
      before = after;
    }
    return decisions;
  }

  Review.Moment moment(Contest contest) {
    String name = contest.references().name(victim.page());
    String price = contest.writeCost() == 0 ? contest.cache().count(extra) : extra + " extra";
    Cell mark =
        extra == 0
            ? Cell.of("✓ " + name + "  best", Role.GOOD)
            : Cell.of("✗ " + name + "  cost " + price, Role.BAD);
    return new Review.Moment(
        step, "step " + step, mark, why(contest), contest.workload().frames() > 1);
  }

  private String why(Contest contest) {
    String other = contest.references().name(best.page());
    String yours = fate(contest, victim);
    if (victim.page() == best.page() || (extra == 0 && isFinished(contest, victim))) {
      return yours + ".";
    }
    if (extra == 0) {
      return yours + ". No worse than " + other + ", which OPT would take in your place.";
    }
    if (contest.writeCost() > 0) {
      return yours + ". " + other + " was cheaper in the end: " + fate(contest, best) + ".";
    }
    return yours
        + ", "
        + other
        + (isFinished(contest, best)
            ? " never did."
            : " not until step " + returnStep(contest, best) + ".");
  }

  private static String fate(Contest contest, Resident page) {
    String state =
        contest.writeCost() == 0 ? "" : page.dirty() ? " was dirty and" : " was clean and";
    return contest.references().name(page.page())
        + state
        + (isFinished(contest, page)
            ? " never came back"
            : " came back at step " + returnStep(contest, page));
  }

  private static boolean isFinished(Contest contest, Resident page) {
    return returnStep(contest, page) > contest.references().size();
  }

  private static int returnStep(Contest contest, Resident page) {
    return contest.best().nextUse(page) + 1;
  }
}
