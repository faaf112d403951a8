package pagewalk.kinds.compare;

import java.util.List;
import java.util.Set;
import pagewalk.input.json.Field;
import pagewalk.input.json.Node;
import pagewalk.kinds.common.Asks;
import pagewalk.kinds.common.Workload;
import pagewalk.machine.policy.PolicySpec;
import pagewalk.puzzle.Limits;
import pagewalk.puzzle.Problem;
import pagewalk.puzzle.PuzzleKind;

/** Reads {@code compare} puzzles. */
public final class CompareKind implements PuzzleKind {
  @Override
  public String id() {
    return "compare";
  }

  @Override
  public String summary() {
    return "see what more memory does";
  }

  @Override
  public List<Field<?>> schema() {
    return CompareFields.all();
  }

  @Override
  public Problem read(Node puzzle) {
    Workload workload = Workload.read(puzzle);
    if (workload.frames() == Limits.FRAMES) {
      throw puzzle
          .field("frames")
          .error("the larger memory would have more than " + Limits.FRAMES + " frames, the limit");
    }
    PolicySpec policy = Workload.policy(puzzle.field("policy"));
    int larger =
        puzzle
            .optional("against")
            .map(node -> node.integer(workload.frames() + 1, Limits.FRAMES))
            .orElse(workload.frames() + 1);
    Set<String> asks =
        Asks.read(
            puzzle,
            List.of("predict", "faults", "subset", "distances", "curve"),
            Set.of("predict", "faults", "subset"));
    if (asks.stream().allMatch("predict"::equals)) {
      throw puzzle.field("ask").error("ask for something that can be marked, such as 'subset'");
    }
    if (asks.contains("distances") && !policy.isLru()) {
      throw puzzle.field("ask").error("stack distances are LRU's, so the policy must be lru");
    }
    return new CompareProblem(
        workload,
        policy,
        larger,
        puzzle.items("rivals").stream().map(Workload::policy).toList(),
        asks);
  }
}
