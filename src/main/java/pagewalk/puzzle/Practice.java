package pagewalk.puzzle;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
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
  public Optional<Board> preview(String typed) {
    return exercise.preview(typed);
  }

  @Override
  public List<Scene> interlude() {
    return exercise.interlude();
  }

  @Override
  public String moveOf(String line) {
    return exercise.moveOf(line);
  }

  @Override
  public Optional<String> draft() {
    return exercise.draft();
  }

  @Override
  public OptionalInt score() {
    return exercise.score();
  }

  @Override
  public Optional<IntFunction<Board>> replay(String mistake) {
    return exercise.replay(mistake);
  }

  @Override
  public Optional<Board> dump() {
    return exercise.dump();
  }

  @Override
  public int scenesInReply() {
    return exercise.scenesInReply();
  }

  @Override
  public boolean takesLineWhole() {
    return exercise.takesLineWhole();
  }

  @Override
  public Optional<String> continuation() {
    return exercise.continuation();
  }

  @Override
  public Optional<String> routineMove() {
    return exercise.routineMove();
  }

  @Override
  public List<Scene> consequences(String move) {
    return exercise.consequences(move);
  }
}
