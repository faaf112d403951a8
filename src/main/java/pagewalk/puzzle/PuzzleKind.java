package pagewalk.puzzle;

import java.util.List;
import pagewalk.json.Field;
import pagewalk.json.Node;

/** A kind of puzzle: how its JSON is read, and so how it is played. */
public interface PuzzleKind {
  /** The value of {@code kind} in a pack. */
  String id();

  /** What the player does, in a few words. */
  String summary();

  /** The names of the fields that this kind adds to those that every puzzle has. */
  List<String> fields();

  /**
   * The same fields, with their shapes and meanings. They are slow to build, and wanted only for an
   * editor or a faulty pack, so keep them in a class that nothing else loads.
   */
  List<Field> schema();

  /**
   * Reads and checks a puzzle's problem.
   *
   * @throws InputException at the first thing that is wrong
   */
  Problem read(Node puzzle);
}
