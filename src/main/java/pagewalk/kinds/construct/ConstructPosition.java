package pagewalk.kinds.construct;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import pagewalk.input.json.Json;
import pagewalk.input.refs.ReferenceString;
import pagewalk.kinds.common.MemoryChart;
import pagewalk.kinds.common.Narration;
import pagewalk.machine.References;
import pagewalk.puzzle.Ending;
import pagewalk.puzzle.Grade;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Limits;
import pagewalk.puzzle.Position;
import pagewalk.puzzle.Prompt;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.Review;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.puzzle.mistake.ReplacementMistake;
import pagewalk.text.InputException;
import pagewalk.text.Text;

/**
 * A search for a string. A try that misses changes nothing, so each one is drawn as it is typed.
 */
final class ConstructPosition implements Position {
  /** Shown with a proof: the string on which FIFO has its anomaly. */
  private static final String WITNESS = "1 2 3 4 1 2 5 1 2 3 4 5";

  private final ConstructProblem problem;
  private final Goal goal;
  private Optional<References> found = Optional.empty();

  ConstructPosition(ConstructProblem problem) {
    this.problem = problem;
    this.goal = problem.goal();
  }

  @Override
  public Optional<Prompt> prompt() {
    return found.isPresent()
        ? Optional.empty()
        : Optional.of(
            new Prompt(
                1,
                "the string",
                goal.words() + " Type your string.",
                Question.buttons("impossible"),
                10));
  }

  /**
   * Reads a string as homework is read. A move that meets the goal only with every word as a page
   * is read that way, since saved attempts hold such moves.
   */
  private ReferenceString read(String move) {
    String text = move.replaceFirst("^try\\b", "");
    try {
      ReferenceString pasted = ReferenceString.parse(text, OptionalLong.empty(), Limits.REFERENCES);
      return goal.isMetBy(pasted.references()) ? pasted : wordForWord(text).orElse(pasted);
    } catch (InputException doubt) {
      return wordForWord(text).orElseThrow(() -> doubt);
    }
  }

  private Optional<ReferenceString> wordForWord(String text) {
    References references =
        ReferenceString.parseStored(text, OptionalLong.empty(), Limits.REFERENCES).references();
    return goal.isMetBy(references)
        ? Optional.of(new ReferenceString(references, List.of("Read every word as a page.")))
        : Optional.empty();
  }

  @Override
  public Reply play(String move) {
    if (move.matches("impossible|cannot|can't|it cannot be done")) {
      if (problem.par().isPresent()) {
        return ReplacementMistake.GAVE_UP.reply(
            "It can be done, in " + problem.par().get().size() + " references.");
      }
      found = Optional.of(read(WITNESS).references());
      return Reply.right(goal.proof().orElseThrow());
    }
    try {
      ReferenceString string = read(move);
      References references = string.references();
      String result = Text.sentences(String.join(" ", string.notes()), goal.result(references));
      if (!goal.isMetBy(references)) {
        return Reply.mistake(
            references.distinctPages() > goal.pages()
                ? "That uses " + references.distinctPages() + " pages."
                : "Not yet. " + result);
      }
      found = Optional.of(references);
      return Reply.right(result);
    } catch (InputException e) {
      return Reply.unreadable(Text.capital(String.valueOf(e.getMessage())));
    }
  }

  @Override
  public Board board() {
    return found.map(references -> chart(references, -1)).orElseGet(this::rules);
  }

  /** The goal is left to the prompt, where it stays in view while the runs are drawn. */
  private Board rules() {
    Cell invitation =
        Cell.of(
            (goal.sides().size() == 1
                    ? "Memory starts empty, and is"
                    : "Both memories start empty, and are")
                + " drawn here as you type, say, 1 2 3 4 1.",
            Role.QUIET);
    return Board.of(
        new Panel.Prose(
            "The rules",
            Stream.concat(problem.policyRules().map(Cell::of), Stream.of(Cell.EMPTY, invitation))
                .toList()));
  }

  @Override
  public Optional<Board> preview(String typed) {
    try {
      // Words on their way to being a command are not pages.
      boolean word =
          Stream.of("try", "impossible", "hint", "undo", "quit", "help", "restart")
              .anyMatch(command -> command.startsWith(typed));
      return word
          ? Optional.empty()
          : Optional.of(read(typed).references())
              .map(references -> chart(references, references.size() - 1));
    } catch (InputException unfinished) {
      return Optional.empty();
    }
  }

  private Board chart(References references, int focus) {
    String title =
        Text.count(references.size(), "reference")
            + ": "
            + (goal.isMetBy(references) ? "goal met" : goal.shortfall(references));
    List<Side> sides = goal.sides();
    return Board.of(
        sides.size() == 1
            ? new MemoryChart(sides.get(0).run(references), references.size(), focus).panel(title)
            : sides.get(0).beside(sides.get(1), references).chart(title, references.size(), focus));
  }

  @Override
  public Hints hints() {
    return problem
        .par()
        .map(par -> goal.hints("try " + Narration.labels(par), goal.result(par)))
        .orElseGet(
            () ->
                new Hints(
                    "Watch for a page that the smaller memory holds and the larger lacks.",
                    "Without such a page, the larger can never fault alone.",
                    "impossible",
                    goal.proof().orElseThrow()));
  }

  @Override
  public Ending ending() {
    References references = found.orElseThrow();

    if (problem.par().isEmpty()) {
      Review.Moment proof =
          new Review.Moment(
              1, "proof", Cell.of("impossible", Role.GOOD), goal.proof().orElseThrow(), false);
      return new Ending(
          Optional.of(new Ending.Score(3, "it cannot be done")),
          new JsonObject(),
          List.of(new Review("Why not", List.of(proof), step -> chart(references, -1))));
    }
    References par = problem.par().get();
    record Figures(int length, int par) {}
    JsonObject figures = Json.object(new Figures(references.size(), par.size()));
    Ending.Score score =
        references.size() > par.size()
            ? new Ending.Score(2, "it can be done in " + par.size())
            : new Ending.Score(
                3,
                references.size() < par.size()
                    ? "shorter than the author's"
                    : "as short as the author's");
    List<Review> reviews = new ArrayList<>(List.of(review("Your string", references)));
    // The author's string stays a puzzle until it has been matched.
    if (score.stars() == Grade.MOST_STARS) {
      reviews.add(review("The author's", par));
    }
    return new Ending(Optional.of(score), figures, reviews);
  }

  private Review review(String title, References references) {
    return new Review(
        title,
        List.of(
            new Review.Moment(
                1, "result", Cell.of("goal met", Role.GOOD), goal.result(references), false)),
        step -> chart(references, -1));
  }

  @Override
  public boolean takesLineWhole() {
    return true;
  }
}
