package pagewalk.kinds.claim;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pagewalk.input.json.Json;
import pagewalk.puzzle.Ending;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Position;
import pagewalk.puzzle.Prompt;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.board.Board;
import pagewalk.text.Text;

/** A {@code claim} puzzle in play. */
final class ClaimPosition implements Position {
  /** The largest group whose every set has room for a button at 80x24. */
  private static final int MOST_WITH_BUTTONS = 4;

  private final ClaimProblem problem;
  private final List<String> answers = new ArrayList<>();

  ClaimPosition(ClaimProblem problem) {
    this.problem = problem;
  }

  private Question question() {
    return problem.question(answers.size());
  }

  @Override
  public Optional<Prompt> prompt() {
    int done = answers.size();
    if (done == problem.parts()) {
      return Optional.empty();
    }
    Question question = question();
    String place = problem.place(done);
    // A single claim is on the board, so the prompt need not repeat it.
    String text = problem.groupSize() == 1 ? "Is " + place + " true or false?" : question.text();
    return Optional.of(
        new Prompt(done + 1, place + " of " + problem.parts(), text, choices(question), 0));
  }

  @Override
  public Board board() {
    return problem.boardOf(Math.min(answers.size(), problem.parts() - 1));
  }

  @Override
  public Reply play(String move) {
    Reply reply = question().mark(move);
    if (!reply.moved()) {
      return reply;
    }
    String place = Text.capital(problem.place(answers.size()));
    answers.add(hints().move());
    // The next group is on the board by the time that this is read.
    return problem.groupSize() == 1 ? reply : reply.saying(place + " is done. " + reply.message());
  }

  @Override
  public Hints hints() {
    return question().hints();
  }

  @Override
  public Ending ending() {
    return new Ending(
        Optional.empty(), Json.field("values", answers), new ClaimDebrief(problem).reviews());
  }

  /** A set with no button is still reached by the arrow keys, and shows on the answer line. */
  private List<Prompt.Choice> choices(Question question) {
    return problem.groupSize() <= MOST_WITH_BUTTONS
        ? question.choices()
        : Question.picks(question.choices().stream().map(Prompt.Choice::move).toList());
  }
}
