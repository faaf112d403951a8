package pagewalk.puzzle;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import pagewalk.input.json.Json;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Role;

/** An exercise whose questions do not depend on each other's answers. */
public final class QuestionList implements Exercise {
  private final List<Question> questions;
  private final IntFunction<Board> boardAt;
  private int done;

  /** {@code boardAt} gives the board for the question with each index. */
  public QuestionList(List<Question> questions, IntFunction<Board> boardAt) {
    this.questions = questions;
    this.boardAt = boardAt;
  }

  @Override
  public Optional<Step> step() {
    return done == questions.size()
        ? Optional.empty()
        : Optional.of(
            new Step(done + 1, "part " + (done + 1), questions.get(done), answer -> done++));
  }

  @Override
  public Board board() {
    return boardAt.apply(Math.min(done, questions.size() - 1));
  }

  @Override
  public Ending ending() {
    return working(questions, board());
  }

  /** Builds the usual final report: each answer with its reason, beside one board. */
  public static Ending working(List<Question> answered, Board board) {
    List<Review.Moment> moments = new ArrayList<>();
    for (Question question : answered) {
      int number = moments.size() + 1;
      Hints worked = question.hints();
      moments.add(
          new Review.Moment(
              number,
              "part " + number,
              Cell.of(worked.move(), Role.GOOD),
              worked.because(),
              false));
    }
    return new Ending(
        Optional.empty(),
        Json.field("values", answered.stream().map(question -> question.hints().move()).toList()),
        List.of(new Review("The working", moments, step -> board)));
  }
}
