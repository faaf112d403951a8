package pagewalk.kinds.evict;

import java.util.List;
import pagewalk.input.json.Field;
import pagewalk.input.json.Node;
import pagewalk.puzzle.Problem;
import pagewalk.puzzle.PuzzleKind;

/** The kind {@code evict}. */
public final class EvictKind implements PuzzleKind {
  @Override
  public String id() {
    return "evict";
  }

  @Override
  public String summary() {
    return "choose the victims";
  }

  @Override
  public List<Field<?>> schema() {
    return EvictProblem.FIELDS;
  }

  @Override
  public Problem read(Node puzzle) {
    return EvictProblem.read(puzzle);
  }
}
