package pagewalk.puzzle;

import com.google.gson.JsonElement;
import java.util.List;
import java.util.function.Supplier;

/**
 * A puzzle from a pack.
 *
 * @param hints the author's, which come before the engine's
 * @param lazyProblem always gives the same problem, which a built-in puzzle reads on first use
 * @param json the puzzle as its author wrote it, which a save keeps so as to need no pack
 */
public record Puzzle(
    String packId,
    String packTitle,
    String id,
    PuzzleKind kind,
    String title,
    String brief,
    String debrief,
    List<String> hints,
    List<String> topics,
    Supplier<Problem> lazyProblem,
    JsonElement json) {

  /** A puzzle whose problem has been read. */
  public Puzzle(
      String packId,
      String packTitle,
      String id,
      PuzzleKind kind,
      String title,
      String brief,
      String debrief,
      List<String> hints,
      List<String> topics,
      Problem problem,
      JsonElement json) {
    this(packId, packTitle, id, kind, title, brief, debrief, hints, topics, () -> problem, json);
  }

  public Problem problem() {
    return lazyProblem.get();
  }

  /** "PACK/ID", its name in commands and saves. */
  public String key() {
    return packId + "/" + id;
  }
}
