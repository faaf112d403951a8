package pagewalk.kinds.allocate;

import java.util.List;
import pagewalk.input.json.Field;
import pagewalk.input.json.Node;
import pagewalk.puzzle.Problem;
import pagewalk.puzzle.PuzzleKind;

/** The kind {@code allocate}. */
public final class AllocateKind implements PuzzleKind {
  @Override
  public String id() {
    return "allocate";
  }

  @Override
  public String summary() {
    return "share out the frames";
  }

  @Override
  public List<Field<?>> schema() {
    return AllocateProblem.FIELDS;
  }

  @Override
  public Problem read(Node puzzle) {
    return AllocateProblem.read(puzzle);
  }
}
