package pagewalk.kinds.policy;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pagewalk.kinds.common.MemoryChart;
import pagewalk.kinds.common.Narration;
import pagewalk.kinds.common.Workload;
import pagewalk.puzzle.Appraisal;
import pagewalk.puzzle.Ending;
import pagewalk.puzzle.Position;
import pagewalk.puzzle.Problem;
import pagewalk.puzzle.Review;
import pagewalk.puzzle.Sitting;
import pagewalk.puzzle.Solution;
import pagewalk.puzzle.board.Board;
import pagewalk.sim.Resident;
import pagewalk.sim.Run;
import pagewalk.sim.Start;
import pagewalk.sim.policy.PolicySpec;
import pagewalk.text.Text;

/**
 * A {@code policy} problem.
 *
 * @param asks the optional sub-steps that the player must do
 * @param isAutomatic whether hits, and loads into free frames, play by themselves
 * @param unlike the policies that the string is meant to tell this one from
 */
record Exercise(
    Workload workload,
    PolicySpec policy,
    Start opening,
    Aid aid,
    Set<String> asks,
    boolean isAutomatic,
    boolean countsFirstLoads,
    List<PolicySpec> unlike)
    implements Problem {
  static final String TICK = "tick";

  static final String TOTAL = "total";
  static final String BITS = "bits";
  static final String WRITE_BACK = "write-back";

  Run run() {
    return new Run(policy, workload.frames(), workload.references(), opening);
  }

  private boolean sweeps() {
    return !run().policy().verbs().isEmpty();
  }

  @Override
  public Position start(long seed) {
    return sweeps() ? new ClockPosition(this) : new ReferencePosition(this);
  }

  @Override
  public List<String> rules() {
    return List.of(
        policy.title() + ": " + policy.rule(),
        sweeps()
            ? "Set bits with 'r1' or 'r1 m0'. Sweep with "
                + Text.list(
                    run().policy().verbs().stream().map(verb -> Text.quote(Text.id(verb))).toList(),
                    "and")
                + ", and stop with 'evict'; the first letter will do. Name a"
                + " page to run the whole sweep in one move. Send a victim to disk with 'write' (or"
                + " w), or 'drop' it (or d)."
            : isAutomatic
                ? "Type the name of the page to evict. Hits and first loads play by themselves."
                : "Each reference takes 'hit' (or h), 'load' (or l) if it faults into a free frame,"
                    + " or the name of the page to evict.");
  }

  @Override
  public List<String> notes() {
    return workload.notes();
  }

  Ending ending(Run run) {
    JsonObject figures = new JsonObject();
    figures.addProperty("faults", run.faults());
    figures.addProperty("writeBacks", run.writeBacks());
    String title =
        policy.shortTitle()
            + ": "
            + Text.count(run.faults(), "fault")
            + ", "
            + (run.faults() - firstLoads(run))
            + " without first loads"
            + (run.references().hasWrites()
                ? ", " + Text.count(run.writeBacks(), "write-back")
                : "");
    Review review =
        new Review(
            "The evictions",
            Narration.evictions(run),
            // The total is asked after the last step, and is about them all.
            step ->
                Board.of(
                    new MemoryChart(run, run.done(), step > run.done() ? -1 : step - 1)
                        .panel(title)));
    return new Ending(Optional.empty(), figures, List.of(review));
  }

  /** The faults that filled a frame for the first time. */
  static int firstLoads(Run run) {
    return run.steps().stream().mapToInt(step -> step.beforeTick().memory().size()).max().orElse(0)
        - run.memoryAfter(0).size();
  }

  boolean hasWrites() {
    return workload.references().hasWrites() || opening.pages().stream().anyMatch(Resident::dirty);
  }

  @Override
  public Appraisal appraise(Solution solution) {
    return new Lookalikes(this).appraise();
  }

  @Override
  public String extent() {
    return Text.count(workload.references().size(), "step");
  }

  @Override
  public Optional<Sitting> sitting(long seed) {
    return Optional.of(new PolicySitting(this));
  }
}
