package pagewalk.game.assign;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import pagewalk.puzzle.Marks;

/**
 * What a teacher has changed since marks were recorded.
 *
 * @param dropped the ids of the puzzles that no longer count
 * @param totals the totals that the teacher has set, by account
 * @param changes oldest first
 */
public record Corrections(List<String> dropped, Map<String, Marks> totals, List<Change> changes) {
  public static final Corrections NONE = new Corrections(List.of(), Map.of(), List.of());

  /**
   * A command that changed marks.
   *
   * @param what the action, as shown to students, such as "regraded it"
   * @param students the students whose marks changed, by account
   */
  public record Change(Instant at, String what, Map<String, Difference> students) {}

  /** A student's marks before and after a change, in words. */
  public record Difference(String before, String after) {}

  public Corrections logging(Change change) {
    return new Corrections(
        dropped, totals, Stream.concat(changes.stream(), Stream.of(change)).toList());
  }
}
