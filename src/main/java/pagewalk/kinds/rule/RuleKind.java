package pagewalk.kinds.rule;

import java.util.List;
import pagewalk.input.json.Field;
import pagewalk.input.json.Node;
import pagewalk.puzzle.Problem;
import pagewalk.puzzle.PuzzleKind;

/** The kind {@code rule}. */
public final class RuleKind implements PuzzleKind {
  @Override
  public String id() {
    return "rule";
  }

  @Override
  public String summary() {
    return "write the policy";
  }

  @Override
  public List<Field<?>> schema() {
    return RuleProblem.FIELDS;
  }

  @Override
  public Problem read(Node puzzle) {
    return RuleProblem.read(puzzle);
  }
}
