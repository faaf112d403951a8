package pagewalk.puzzle;

import java.util.Optional;

/**
 * A problem as it is sat in an exam. Every readable answer is taken, right or wrong, and later
 * parts follow from it. Nothing shown depends on whether an answer was right.
 */
public interface Sitting extends Exercise {
  @Override
  default Optional<Step> step() {
    return part().map(part -> new Step(0, "", part, this::record));
  }

  @Override
  default Ending ending() {
    throw new IllegalStateException("an exam has its own report");
  }

  /** The part to answer next, or nothing once all are answered. */
  Optional<Question> part();

  /** Carries on from an answer to the part. */
  void record(String answer);
}
