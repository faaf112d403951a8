package pagewalk.pack.exam;

import java.util.List;
import java.util.Objects;
import pagewalk.puzzle.Marks;

/**
 * The figures of a marked exam, for scripts and saves.
 *
 * @param topics weakest first
 * @param named the id of each named mistake, as often as it was made
 * @param confirmed those of them that the whole paper confirms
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

    /** From 0 to 1. */
    public double score() {
      return marks.shareOf(outOf);
    }
  }
}
