package pagewalk.puzzle;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Drives an exercise by giving the right answer at every step. */
public final class WorkedExample {
  private WorkedExample() {}

  /** Answers the remaining steps, and returns their questions. */
  public static List<Question> solve(Exercise exercise) {
    return solve(exercise, question -> {});
  }

  /**
   * Answers the remaining steps, passing each question to {@code watcher} first. The question can
   * judge other answers, and the exercise's board matches it, only until it is answered.
   */
  public static List<Question> solve(Exercise exercise, Consumer<Question> watcher) {
    List<Question> questions = new ArrayList<>();
    for (Optional<Exercise.Step> step = exercise.step(); step.isPresent(); step = exercise.step()) {
      Question question = step.get().question();
      watcher.accept(question);
      questions.add(question);
      step.get().advance().accept(exercise.moveOf(question.hints().move()));
    }
    return questions;
  }
}
