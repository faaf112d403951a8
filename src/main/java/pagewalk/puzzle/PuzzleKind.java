package pagewalk.puzzle;

import java.util.List;
import pagewalk.json.Node;

/** A kind of puzzle: how its JSON is read, and so how it is played. */
public interface PuzzleKind {
  /** The value of {@code kind} in a pack. */
  String id();

  /** What the player does, in a few words. */
  String summary();

  /** The fields that this kind adds to those that every puzzle has. */
  List<String> fields();

  /**
   * Reads and checks a puzzle's problem.
   *
   * @throws InputException at the first thing that is wrong
   */
  Problem read(Node puzzle);
}
