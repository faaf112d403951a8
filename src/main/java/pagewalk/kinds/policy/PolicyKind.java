package pagewalk.kinds.policy;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import pagewalk.json.Node;
import pagewalk.kinds.common.Asks;
import pagewalk.kinds.common.Workload;
import pagewalk.puzzle.Problem;
import pagewalk.puzzle.PuzzleKind;
import pagewalk.sim.policy.PolicySpec;

/** Reads {@code policy} puzzles. */
public final class PolicyKind implements PuzzleKind {
  @Override
  public String id() {
    return "policy";
  }

  @Override
  public String summary() {
    return "run a policy by hand";
  }

  @Override
  public List<String> fields() {
    return Workload.fieldsAnd("policy", "show", "ask");
  }

  @Override
  public Problem read(Node puzzle) {
    Workload workload = Workload.read(puzzle);
    PolicySpec policy = Workload.policy(puzzle.field("policy"));
    Optional<Node> show = puzzle.optional("show");
    if (!Exercise.hasHand(workload, policy)) {
      Set<String> asks = Asks.read(puzzle, List.of(Exercise.TOTAL), Set.of());
      return new Exercise(workload, policy, show.map(node -> node.oneOf(Aid.class)), asks);
    }
    if (show.isPresent()) {
      throw show.get().error(policy.name() + " is always shown as a ring, so leave this field out");
    }
    List<String> steps = List.of(Exercise.BITS, Exercise.WRITE_BACK);
    return new Exercise(
        workload, policy, Optional.empty(), Asks.read(puzzle, steps, Set.copyOf(steps)));
  }
}
