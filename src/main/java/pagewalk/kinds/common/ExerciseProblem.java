package pagewalk.kinds.common;

import java.util.Optional;
import pagewalk.puzzle.Exercise;
import pagewalk.puzzle.Position;
import pagewalk.puzzle.Practice;
import pagewalk.puzzle.Problem;

/** A problem that asks the same questions in play as in an exam. */
public interface ExerciseProblem extends Problem {
  /** A new exercise, in which nothing has been answered yet. */
  Exercise exercise();

  @Override
  default Position start() {
    return new Practice(exercise());
  }

  @Override
  default Optional<Exercise> examForm() {
    return Optional.of(exercise());
  }
}
