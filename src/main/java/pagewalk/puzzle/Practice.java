package pagewalk.puzzle;

import java.util.Optional;
import pagewalk.puzzle.board.Board;

/** Drives an exercise in practice: a wrong answer is explained, and the question is asked again. */
public final class Practice implements Position {
  private final Exercise exercise;
  private Optional<Exercise.Step> step;

  public Practice(Exercise exercise) {
    this.exercise = exercise;
    step = exercise.step();
  }

  @Override
  public Optional<Prompt> prompt() {
    return step.map(Exercise.Step::prompt);
  }

  @Override
  public Reply play(String move) {
    Exercise.Step asked = step.orElseThrow();
    Reply reply = exercise.mark(asked.question(), move);
    if (reply.moved()) {
      asked.advance().accept(move);
      step = exercise.step();
    }
    return reply;
  }

  @Override
  public Hints hints() {
    return step.orElseThrow().question().hints();
  }

  @Override
  public Board board() {
    return exercise.board();
  }

  @Override
  public Ending ending() {
    return exercise.ending();
  }

  @Override
  public Optional<PlayAids> wrapped() {
    return Optional.of(exercise);
  }
}
