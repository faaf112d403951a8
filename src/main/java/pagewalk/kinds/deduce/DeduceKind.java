package pagewalk.kinds.deduce;

import java.util.List;
import pagewalk.input.json.Field;
import pagewalk.input.json.Node;
import pagewalk.puzzle.Problem;
import pagewalk.puzzle.PuzzleKind;

/** Reads {@code deduce} puzzles. */
public final class DeduceKind implements PuzzleKind {
  @Override
  public String id() {
    return "deduce";
  }

  @Override
  public String summary() {
    return "read the record";
  }

  @Override
  public List<Field<?>> schema() {
    return DeduceForm.schema();
  }

  @Override
  public Problem read(Node puzzle) {
    return DeduceForm.read(puzzle);
  }
}
