package pagewalk.kinds.common;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pagewalk.input.json.Json;
import pagewalk.puzzle.Ending;
import pagewalk.puzzle.Exercise;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Position;
import pagewalk.puzzle.Prompt;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.Review;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Role;

/** A sitting played outside an exam, where only a right answer is taken. */
public final class SittingPosition implements Position {
  private final Exercise sitting;
  private final List<Review.Moment> working = new ArrayList<>();
  private final List<String> answers = new ArrayList<>();

  public SittingPosition(Exercise sitting) {
    this.sitting = sitting;
  }

  @Override
  public Optional<Prompt> prompt() {
    return sitting
        .question()
        .map(part -> part.prompt(working.size() + 1, "part " + (working.size() + 1)));
  }

  @Override
  public Board board() {
    return sitting.board();
  }

  @Override
  public Reply play(String move) {
    Question part = sitting.question().orElseThrow();
    Reply reply = part.mark(move);
    if (reply.moved()) {
      sitting.answer(move);
      answers.add(part.hints().move());
      working.add(
          new Review.Moment(
              working.size() + 1,
              "part " + (working.size() + 1),
              Cell.of(part.hints().move(), Role.GOOD),
              part.hints().because(),
              false));
    }
    return reply;
  }

  @Override
  public Hints hints() {
    return sitting.question().orElseThrow().hints();
  }

  @Override
  public Ending ending() {

    return new Ending(
        Optional.empty(),
        Json.field("values", answers),
        List.of(new Review("The working", working, step -> sitting.board())));
  }
}
