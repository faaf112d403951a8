package pagewalk.pack.exam;

import java.util.List;
import java.util.Objects;
import pagewalk.puzzle.Marks;

/**
 * The results of a marked exam, for scripts and saves.
 *
 * @param topics the marks for each topic, weakest first
 * @param named the id of each diagnosed mistake, once for each time that it was made
 * @param confirmed the ids in {@code named} that the evidence of the whole paper confirms
 */
public record ExamFigures(
    long mistakes,
    Marks marks,
    Marks outOf,
    List<Topic> topics,
    List<String> named,
    List<String> confirmed) {
  /** The marks for all the questions on one topic. */
  public record Topic(String topic, Marks marks, Marks outOf) {
    public Topic {
      Objects.requireNonNull(topic);
      Objects.requireNonNull(marks);
      Objects.requireNonNull(outOf);
    }

    /** The fraction of the available marks that was earned, from 0 to 1. */
    public double score() {
      return marks.shareOf(outOf);
    }
  }
}
