package pagewalk.puzzle;

import java.util.List;

/**
 * What {@code check} tells an author about one puzzle: its scores, such as "OPT 6, LRU 12", and its
 * flaws.
 */
public record Appraisal(String scores, List<Finding> findings) {
  /** A flaw, the field in which to fix it (or a path, such as "given/tlb"), and how to fix it. */
  public record Finding(Flaw flaw, String field, String message) {}

  /** Returns the same scores with only this finding, for a flaw that causes any others. */
  public Appraisal only(Flaw flaw, String field, String message) {
    return new Appraisal(scores, List.of(new Finding(flaw, field, message)));
  }
}
