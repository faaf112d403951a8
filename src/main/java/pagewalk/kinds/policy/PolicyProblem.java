package pagewalk.kinds.policy;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pagewalk.input.json.Json;
import pagewalk.kinds.common.MemoryChart;
import pagewalk.kinds.common.Narration;
import pagewalk.kinds.common.VictimMove;
import pagewalk.kinds.common.Workload;
import pagewalk.machine.Resident;
import pagewalk.machine.Run;
import pagewalk.machine.Start;
import pagewalk.machine.policy.PolicySpec;
import pagewalk.puzzle.AnswerGrid;
import pagewalk.puzzle.Appraisal;
import pagewalk.puzzle.Ending;
import pagewalk.puzzle.Exercise;
import pagewalk.puzzle.Position;
import pagewalk.puzzle.Problem;
import pagewalk.puzzle.Review;
import pagewalk.puzzle.Solution;
import pagewalk.puzzle.board.Board;
import pagewalk.text.Text;

/**
 * A {@code policy} problem.
 *
 * @param asks the optional sub-steps that the player must do
 * @param isAutomatic whether hits, and loads into free frames, play by themselves
 * @param unlike the policies that the string is meant to tell this one from
 */
record PolicyProblem(
    Workload workload,
    PolicySpec policy,
    Start opening,
    Bookkeeping bookkeeping,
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
  public Position start() {
    return sweeps() ? new ClockPosition(this) : new ReferencePosition(this);
  }

  @Override
  public List<String> rules() {
    return List.of(
        policy.title() + ": " + policy.rule(),
        sweeps()
            ? "Set bits with 'r1' or 'r1 m0'. Sweep with "
                + Text.list(
                    run().policy().verbs().stream().map(verb -> spelt(Text.id(verb))).toList(),
                    "and")
                + ", and stop with "
                + spelt("evict")
                + ". Name a"
                + " page to run the whole sweep in one move. Send a victim to disk with 'write' (or"
                + " w), or 'drop' it (or d)."
            : isAutomatic
                ? "Type the name of the page to evict. Hits and first loads play by themselves."
                : "Each reference takes "
                    + spelt("hit")
                    + ", "
                    + spelt("load")
                    + " if it faults into a free frame,"
                    + " or the name of the page to evict.");
  }

  @Override
  public List<String> notes() {
    return workload.notes();
  }

  Ending ending(Run run) {
    record Figures(int faults, int writeBacks) {}
    JsonObject figures = Json.object(new Figures(run.faults(), run.writeBacks()));
    boolean evicted = !run.evictions().isEmpty();
    boolean released = run.steps().stream().anyMatch(step -> !step.released().isEmpty());
    // Until a page has to leave, every policy does the same.
    String title =
        (evicted || released ? policy.shortTitle() + ": " : "")
            + Text.count(run.faults(), "fault")
            + (evicted && run.fillsOnce()
                ? ", " + run.evictions().size() + " without first loads"
                : "")
            + (run.hasWrites() ? ", " + Text.count(run.writeBacks(), "write-back") : "");
    Review review =
        new Review(
            evicted ? "The evictions" : released ? "Pages in and out" : "The faults",
            evicted ? Narration.evictions(run) : Narration.changes(run),
            // The total is asked after the last step, and is about them all.
            step ->
                Board.of(
                    new MemoryChart(run, run.done(), step > run.done() ? -1 : step - 1)
                        .panel(title)));
    return new Ending(Optional.empty(), figures, List.of(review));
  }

  /** "step 4 of 12", or "time 84 of 92" where the chart and the table count in times. */
  String progress(int step) {
    return opening.time() == 0
        ? workload.progress(step)
        : "time "
            + (opening.time() + step)
            + " of "
            + (opening.time() + workload.references().size());
  }

  /** The letter that is short for a move, unless a page has that name. */
  Optional<String> letter(String move) {
    return move.equals("count")
        ? Optional.of("+")
        : Optional.of(move.substring(0, 1))
            .filter(letter -> !VictimMove.isPage(workload.references(), letter));
  }

  private String spelt(String move) {
    return Text.quote(move) + letter(move).map(letter -> " (or " + letter + ")").orElse("");
  }

  boolean hasWrites() {
    return workload.references().hasWrites() || opening.pages().stream().anyMatch(Resident::dirty);
  }

  @Override
  public Appraisal appraise(Solution solution) {
    return new PolicyAppraiser(this).appraise();
  }

  @Override
  public String extent() {
    return Text.count(workload.references().size(), "step");
  }

  @Override
  public Optional<Exercise> examForm() {
    return Optional.of(new PolicySitting(this));
  }

  @Override
  public long timeOrigin() {
    return opening.time();
  }

  @Override
  public Optional<AnswerGrid> grid() {
    return Optional.of(new FrameGrid(this));
  }
}
