package pagewalk.kinds.compare;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pagewalk.kinds.common.FaultCurve;
import pagewalk.kinds.common.TwoRuns;
import pagewalk.kinds.common.Workload;
import pagewalk.machine.References;
import pagewalk.machine.Run;
import pagewalk.machine.policy.PolicySpec;
import pagewalk.puzzle.Appraisal;
import pagewalk.puzzle.Exercise;
import pagewalk.puzzle.Flaw;
import pagewalk.puzzle.Limits;
import pagewalk.puzzle.Position;
import pagewalk.puzzle.Problem;
import pagewalk.puzzle.Solution;
import pagewalk.text.Text;

/** A {@code compare} problem. {@code rivals} join the policy on the fault curve. */
record CompareProblem(
    Workload workload, PolicySpec policy, int larger, List<PolicySpec> rivals, Set<String> asks)
    implements Problem {
  @Override
  public Position start() {
    return new ComparePosition(this);
  }

  @Override
  public List<String> rules() {
    return List.of(
        policy.title() + ": " + policy.rule(),
        !isSideBySide()
            ? "The engine runs the string at every size of memory, and does the evicting."
            : "The same string runs with "
                + workload.frames()
                + " frames and with "
                + larger
                + ", and the engine does the evicting. A prediction is never marked; every other"
                + " answer is.");
  }

  @Override
  public List<String> notes() {
    return workload.notes();
  }

  /** Whether the player is shown the two memories, and not just a curve or a stack. */
  boolean isSideBySide() {
    return Stream.of("predict", "faults", "subset").anyMatch(asks::contains);
  }

  References references() {
    return workload.references();
  }

  TwoRuns runs() {
    return new TwoRuns(
        Text.count(workload.frames(), "frame"),
        Run.complete(policy, workload.frames(), references()),
        Text.count(larger, "frame"),
        Run.complete(policy, larger, references()));
  }

  /** The policy's, then the guests', up to where more frames can change nothing. */
  List<FaultCurve> curves() {
    int most = Math.min(Limits.FRAMES, Math.max(larger, references().distinctPages()));
    return Stream.concat(Stream.of(policy), rivals.stream())
        .map(each -> FaultCurve.of(each, references(), most))
        .toList();
  }

  @Override
  public Appraisal appraise(Solution solution) {
    Run small = Run.complete(policy, workload.frames(), references());
    Run large = Run.complete(policy, larger, references());
    Appraisal scores =
        new Appraisal(
            policy.title()
                + " "
                + small.faults()
                + " with "
                + workload.frames()
                + ", "
                + large.faults()
                + " with "
                + larger,
            List.of());
    return IntStream.range(0, references().size())
            .anyMatch(index -> small.steps().get(index).fault() != large.steps().get(index).fault())
        ? scores
        : scores.only(
            Flaw.NO_DIFFERENCE,
            "refs",
            "both memories fault at just the same steps, so there is nothing to compare");
  }

  @Override
  public String extent() {
    return Text.count(workload.references().size(), "step");
  }

  @Override
  public Optional<Exercise> examForm() {
    return Optional.of(new CompareSitting(this));
  }
}
