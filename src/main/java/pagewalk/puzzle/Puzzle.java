package pagewalk.puzzle;

import com.google.gson.JsonElement;
import java.util.List;
import java.util.function.Supplier;

/**
 * A puzzle from a pack.
 *
 * @param lazyScript always gives the same script, which a built-in puzzle reads on first use
 * @param lazyProblem likewise
 */
public record Puzzle(
    String packId,
    String packTitle,
    String id,
    PuzzleKind kind,
    String title,
    Supplier<Script> lazyScript,
    Supplier<Problem> lazyProblem) {
  /**
   * What its author wrote.
   *
   * @param hints the author's, which come before the engine's
   * @param json the whole puzzle, which a save keeps so as to need no pack
   */
  public record Script(
      String brief, String debrief, List<String> hints, List<String> topics, JsonElement json) {}

  /** A puzzle that has been read. */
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
    this(
        packId,
        packTitle,
        id,
        kind,
        title,
        known(new Script(brief, debrief, hints, topics, json)),
        known(problem));
  }

  private static <T> Supplier<T> known(T value) {
    return () -> value;
  }

  public String brief() {
    return lazyScript.get().brief();
  }

  public String debrief() {
    return lazyScript.get().debrief();
  }

  public List<String> hints() {
    return lazyScript.get().hints();
  }

  public List<String> topics() {
    return lazyScript.get().topics();
  }

  public JsonElement json() {
    return lazyScript.get().json();
  }

  public Problem problem() {
    return lazyProblem.get();
  }

  /** "PACK/ID", its name in commands and saves. */
  public String key() {
    return packId + "/" + id;
  }

  public Origin origin() {
    return Origin.of(key(), packTitle, this::json);
  }

  /** What its stars and attempts are kept under. */
  public String progressKey() {
    return origin().progressKey(key());
  }
}
