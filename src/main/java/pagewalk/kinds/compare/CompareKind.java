package pagewalk.kinds.compare;

import java.util.List;
import pagewalk.input.json.Field;
import pagewalk.input.json.Node;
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
    return CompareProblem.FIELDS;
  }

  @Override
  public Problem read(Node puzzle) {
    return CompareProblem.read(puzzle);
  }
}
