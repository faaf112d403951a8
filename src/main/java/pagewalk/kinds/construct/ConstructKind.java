package pagewalk.kinds.construct;

import java.util.List;
import pagewalk.input.json.Field;
import pagewalk.input.json.Node;
import pagewalk.puzzle.Problem;
import pagewalk.puzzle.PuzzleKind;

/** The kind {@code construct}. */
public final class ConstructKind implements PuzzleKind {
  @Override
  public String id() {
    return "construct";
  }

  @Override
  public String summary() {
    return "build the string";
  }

  @Override
  public List<Field<?>> schema() {
    return ConstructProblem.FIELDS;
  }

  @Override
  public Problem read(Node puzzle) {
    return ConstructProblem.read(puzzle);
  }
}
