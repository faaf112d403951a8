package pagewalk.kinds.rule;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pagewalk.input.json.Json;
import pagewalk.machine.rule.Rule;
import pagewalk.puzzle.Ending;
import pagewalk.puzzle.Grade;
import pagewalk.puzzle.Review;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Role;
import pagewalk.text.Text;

/** The stars, figures and reviews of the rule that was handed in. */
record RuleDebrief(
    RuleProblem problem,
    RuleProblem.Targets targets,
    Rule rule,
    Trials.Result result,
    WatchedRun run,
    int tries) {
  Ending ending(Board overview) {
    Trials trials = problem.trials();
    Standings standings = new Standings(trials, result);
    int stars = targets.stars(result.cost());
    int par = trials.of(problem.solution()).cost();
    record Figures(
        String rule,
        int cost,
        int faults,
        int writeBacks,
        int par,
        int opt,
        int lru,
        int clock,
        long beaten,
        int tries) {}
    List<Review.Moment> remarks =
        new ArrayList<>(
            List.of(
                new Review.Moment(
                    Review.OVERVIEW,
                    "yours",
                    Cell.of(String.valueOf(result.cost()), Role.STRONG),
                    Text.capital(standings.place()),
                    false)));
    // The author's rule stays a puzzle until it has been matched.
    if (stars == Grade.MOST_STARS) {
      remarks.add(
          new Review.Moment(
              Review.OVERVIEW,
              "author's",
              Cell.of(String.valueOf(par), Role.STRONG),
              problem.solution().text(),
              false));
    }
    return new Ending(
        Optional.of(new Ending.Score(stars, headline(result.cost(), par))),
        Json.object(
            new Figures(
                rule.text(),
                result.cost(),
                result.faults(),
                result.writeBacks(),
                par,
                trials.rival("opt").cost(),
                trials.rival("lru").cost(),
                trials.rival("clock").cost(),
                standings.beaten(),
                tries)),
        List.of(
            new Review("Your rule", remarks, step -> overview),
            new Review("All policies", remarks.subList(0, 1), step -> Board.of(standings.table())),
            new Review(
                "Costly choices",
                run.moments(),
                step -> run.board(step == Review.OVERVIEW ? run.costliestStep() : step))));
  }

  private String headline(int cost, int par) {
    if (cost <= par) {
      return cost < par ? "you beat the author's rule" : "as good as the author's";
    }

    return cost <= targets.three()
        ? "close to the author's"
        : "three stars need " + targets.three();
  }
}
