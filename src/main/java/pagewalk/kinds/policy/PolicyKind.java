package pagewalk.kinds.policy;

import java.util.List;
import pagewalk.input.json.Field;
import pagewalk.input.json.Node;
import pagewalk.puzzle.Problem;
import pagewalk.puzzle.PuzzleKind;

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
  public List<Field<?>> schema() {
    return PolicyProblem.FIELDS;
  }

  @Override
  public Problem read(Node puzzle) {
    return PolicyProblem.read(puzzle);
  }
}
