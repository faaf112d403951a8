package pagewalk.kinds.build;

import java.util.List;
import pagewalk.puzzle.Appraisal;
import pagewalk.puzzle.Flaw;
import pagewalk.puzzle.Position;
import pagewalk.puzzle.Problem;
import pagewalk.puzzle.Solution;

/** A {@code build} problem, with a plan of the {@code least} cost. */
record BuildProblem(Goal goal, Form form, Plan best, int least) implements Problem {
  @Override
  public Position start() {
    return new BuildPosition(this);
  }

  @Override
  public boolean countsMistakes() {
    return false;
  }

  @Override
  public List<String> rules() {
    return List.of(
        form.rule(),
        form.usage()
            + " 'clear' and the same name takes a setting away. Commas join several moves on a"
            + " line.",
        "'run' plays the program, and stops at the first access that goes wrong. Runs and changes"
            + " cost nothing, so change a setting again instead of undoing it.",
        "A run with "
            + goal.count(least)
            + ", the best possible, earns three stars. 'done' settles for other tables that work:"
            + " two stars for at most "
            + goal.count(nearlyLeast())
            + ", and otherwise one.");
  }

  /** The most that earns two stars. */
  int nearlyLeast() {
    return least + Math.max(1, least / 4);
  }

  boolean isBest(Result result) {
    return result.works() && result.cost() <= least;
  }

  @Override
  public Appraisal appraise(Solution solution) {
    Appraisal scores = new Appraisal("best " + goal.count(least), List.of());
    return isBest(form.run(form.start()))
        ? scores.only(Flaw.EASY, "regions", "the tables are the best possible before any move")
        : scores;
  }
}
