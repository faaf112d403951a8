package pagewalk.kinds.rule;

import java.util.List;
import java.util.stream.Stream;
import pagewalk.machine.rule.Rule;
import pagewalk.puzzle.Appraisal;
import pagewalk.puzzle.Flaw;
import pagewalk.puzzle.Grade;
import pagewalk.puzzle.Position;
import pagewalk.puzzle.Problem;
import pagewalk.puzzle.Solution;
import pagewalk.text.Text;

/**
 * A {@code rule} problem.
 *
 * @param source the lines of the program, to show
 * @param slack how far above the solution's cost still earns three stars, in per cent
 */
record RuleProblem(
    Trials trials, List<String> source, Allowance allowance, Rule starter, Rule solution, int slack)
    implements Problem {
  /** The most that a rule may cost for one, two and three stars. */
  record Targets(int one, int two, int three) {
    int stars(int cost) {
      return cost <= three ? 3 : cost <= two ? 2 : cost <= one ? 1 : 0;
    }
  }

  Targets targets() {
    int three = trials.of(solution).cost() * (100 + slack) / 100;
    int one = Math.max(three, trials.of(starter).cost() - 1);
    return new Targets(one, (one + three) / 2, three);
  }

  @Override
  public Position start() {
    return new RulePosition(this);
  }

  @Override
  public boolean countsMistakes() {
    return false;
  }

  @Override
  public List<String> rules() {
    return Stream.of(
            List.of(
                "Type a rule, in the form 'evict lowest SUM'. On each fault it ranks the pages in"
                    + " memory by the sum that follows 'lowest' or 'highest'. A second term breaks"
                    + " ties: 'evict lowest A, highest B'. Ties that remain go to the page loaded"
                    + " first.",
                "Statements end at ';'. A hook holds assignments, with commas between: 'tick 20; on"
                    + " tick: x = 1, y = y + 2; evict highest y'. Sums are of whole numbers, with +"
                    + " - * / % ( ), min and max. A comparison such as 'x > 2' is 1 or 0.",
                "This machine offers:"),
            allowance.sentences(),
            List.of(
                "Each rule is scored on "
                    + Text.count(trials.runs(), "run")
                    + " of the program that you do not see, with "
                    + Text.count(trials.frames(), "frame")
                    + ". "
                    + (trials.writeCost() > 0
                        ? "A write-back costs as much as "
                            + Text.count(trials.writeCost(), "fault")
                            + ". "
                        : "")
                    + "Try as many as you like: a poor rule is no mistake. 'watch' shows another"
                    + " run: 'next' and 'back' go from eviction to eviction, 'step N' goes"
                    + " anywhere, and 'scores' returns. 'words' shows what the machine offers."
                    + " 'done' hands in your best rule.",
                "One star for beating the rule that you start with, three for coming within "
                    + slack
                    + " % of the author's, and two for getting half way."))
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public Appraisal appraise(Solution worked) {
    int start = trials.of(starter).cost();
    Appraisal scores =
        new Appraisal(
            "OPT "
                + trials.rival("opt").cost()
                + ", par "
                + trials.of(solution).cost()
                + ", starter "
                + start
                + ", LRU "
                + trials.rival("lru").cost(),
            List.of());
    if (targets().stars(start) == Grade.MOST_STARS) {
      return scores.only(
          Flaw.EASY, "solution", "the rule that the player starts with already earns three stars");
    }
    return trials.differ()
        ? scores
        : scores.only(
            Flaw.LIKELY_SLIP,
            "frames",
            "every scored run is the one that the player sees. Put random(N) in the program, or"
                + " give other strings");
  }
}
