package pagewalk.kinds.policy;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pagewalk.kinds.common.MemoryChart;
import pagewalk.kinds.common.Narration;
import pagewalk.kinds.common.Workload;
import pagewalk.puzzle.Ending;
import pagewalk.puzzle.Position;
import pagewalk.puzzle.Problem;
import pagewalk.puzzle.Review;
import pagewalk.puzzle.board.Board;
import pagewalk.sim.Frames;
import pagewalk.sim.Run;
import pagewalk.sim.policy.PolicySpec;
import pagewalk.text.Text;

/** A {@code policy} problem. {@code asks} holds the optional sub-steps that the player must do. */
record Exercise(Workload workload, PolicySpec policy, Optional<Aid> aid, Set<String> asks)
    implements Problem {

  static final String TOTAL = "total";
  static final String BITS = "bits";
  static final String WRITE_BACK = "write-back";

  static boolean hasHand(Workload workload, PolicySpec policy) {
    return workload.start(policy).policy().hand() != Frames.NONE;
  }

  @Override
  public Position start(long seed) {
    return hasHand(workload, policy) ? new ClockPosition(this) : new ReferencePosition(this);
  }

  @Override
  public List<String> rules() {
    return List.of(
        policy.title() + ": " + policy.rule(),
        hasHand(workload, policy)
            ? "Set bits with 'r1' or 'r1 m0'. Sweep with 'clear' (or c) and 'evict' (or e). Name a"
                + " page to run the whole sweep in one move. Send a victim to disk with 'write' (or"
                + " w), or 'drop' it (or d)."
            : "Each reference takes 'hit' (or h), 'load' (or l) if it faults into a free frame, or"
                + " the name of the page to evict.");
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
        policy.title()
            + ": "
            + Text.count(run.faults(), "fault")
            + ", "
            + run.evictions().size()
            + " without first loads"
            + (run.references().hasWrites()
                ? ", " + Text.count(run.writeBacks(), "write-back")
                : "");
    Review review =
        new Review(
            "The evictions",
            Narration.evictions(run),
            step -> Board.of(new MemoryChart(run, run.done(), step - 1).panel(title)));
    return new Ending(Optional.empty(), figures, List.of(review));
  }
}
