package pagewalk.puzzle;

import com.google.gson.JsonElement;
import java.util.List;

/**
 * A puzzle from a pack.
 *
 * @param hints the author's, which come before the engine's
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
    Problem problem,
    JsonElement json) {

  /** "PACK/ID", its name in commands and saves. */
  public String key() {
    return packId + "/" + id;
  }
}
