package pagewalk;

import java.util.Arrays;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** How far apart two spellings are. */
public final class EditDistance {
  private EditDistance() {}

  /** The fewest letters to add, drop or change, where one swap of neighbours also counts as 1. */
  public static int between(String from, String to) {
    LevenshteinDistance edits = LevenshteinDistance.getDefaultInstance();
    int at = Arrays.mismatch(from.toCharArray(), to.toCharArray());
    String swapped = from.replaceFirst("^(.{" + Math.max(0, at) + "})(.)(.)", "$1$3$2");
    return Math.min(edits.apply(from, to), 1 + edits.apply(swapped, to));
  }
}
