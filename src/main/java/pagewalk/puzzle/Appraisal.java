package pagewalk.puzzle;

import java.util.List;

/**
 * What {@code check} tells an author about one puzzle: its scores, such as "OPT 6, LRU 12", and its
 * flaws.
 */
public record Appraisal(String scores, List<Finding> findings) {
  /** A flaw, the field in which to fix it (or a path, such as "given/tlb"), and how. */
  public record Finding(Flaw flaw, String field, String message) {}

  /** The same scores with this finding alone, as when it is the cause of any others. */
  public Appraisal only(Flaw flaw, String field, String message) {
    return new Appraisal(scores, List.of(new Finding(flaw, field, message)));
  }
}
