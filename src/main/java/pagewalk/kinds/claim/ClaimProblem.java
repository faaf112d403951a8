package pagewalk.kinds.claim;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import pagewalk.input.json.Node;
import pagewalk.kinds.common.SelectAll;
import pagewalk.puzzle.Appraisal;
import pagewalk.puzzle.Exercise;
import pagewalk.puzzle.Flaw;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Position;
import pagewalk.puzzle.Problem;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.Sitting;
import pagewalk.puzzle.Solution;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.text.Text;

/**
 * Claims to judge, one at a time or in groups.
 *
 * @param groupSize how many claims each part asks about
 * @param puzzles reads the examples that are puzzles of other kinds
 */
record ClaimProblem(List<Claim> claims, int groupSize, Function<Node, Problem> puzzles)
    implements Problem {

  int parts() {
    return claims.size() / groupSize;
  }

  List<Claim> group(int part) {
    return claims.subList(part * groupSize, (part + 1) * groupSize);
  }

  /** "claim 3" or "group 2", of the part at this index. */
  String place(int part) {
    return (groupSize == 1 ? "claim " : "group ") + (part + 1);
  }

  /** "3", or "2c" in a group, of the claim at this index. */
  String number(int index) {
    return (index / groupSize + 1) + (groupSize == 1 ? "" : SelectAll.letter(index % groupSize));
  }

  @Override
  public Position start() {
    return new ClaimPosition(this);
  }

  @Override
  public Optional<Exercise> examForm() {
    List<String> answers = new ArrayList<>();
    return Optional.of(
        new Sitting() {
          @Override
          public Optional<Question> part() {
            return answers.size() == parts()
                ? Optional.empty()
                : Optional.of(ClaimProblem.this.question(answers.size()));
          }

          @Override
          public Board board() {
            return groupSize == 1
                ? answersSoFar(answers)
                : boardOf(Math.min(answers.size(), parts() - 1));
          }

          @Override
          public double credit(String wrongAnswer) {
            return groupSize == 1 ? -1 : selection(answers.size()).credit(wrongAnswer);
          }

          @Override
          public void record(String answer) {
            answers.add(answer);
          }
        });
  }

  @Override
  public List<String> rules() {
    return List.of(
        groupSize == 1 ? "Answer 'true' or 'false', or just 't' or 'f'." : SelectAll.RULE,
        "A claim is true only if it holds in every case that it covers. Unless it says otherwise,"
            + " frames start empty, pages come in on demand, and a first load counts as a fault.");
  }

  @Override
  public String extent() {
    return Text.count(claims.size(), "claim");
  }

  @Override
  public Appraisal appraise(Solution solution) {
    long truths = claims.stream().filter(Claim::isTrue).count();
    Appraisal scores =
        new Appraisal(truths + " true, " + (claims.size() - truths) + " false", List.of());
    if (claims.stream().map(Claim::text).distinct().count() < claims.size()) {
      return scores.only(Flaw.LIKELY_SLIP, "claims", "a claim is there twice");
    }
    return claims.size() > 2 && truths % claims.size() == 0
        ? scores.only(
            Flaw.EASY,
            "claims",
            "every claim is "
                + claims.get(0).verdict()
                + ", so a player who reads none of them can earn three stars")
        : scores;
  }

  Question question(int part) {
    if (groupSize > 1) {
      return selection(part)
          .question(
              "Which claims"
                  + (parts() == 1 ? "" : " of " + place(part))
                  + " are true? Give all that are, or none.",
              "");
    }
    Claim claim = claims.get(part);
    String explanation = claim.explanation(place(part));
    return new Question(
        "True or false? " + claim.text(),
        Question.buttons("true", "false"),
        0,
        move ->
            truth(move)
                .map(
                    said ->
                        said == claim.isTrue()
                            ? Reply.right(explanation)
                            : Reply.mistake(explanation))
                .orElseGet(() -> Reply.unreadable("Type 'true' or 'false'.")),
        new Hints(
            "Try it on the smallest case that you can think of.",
            "One counterexample refutes a general claim. One example proves that something can"
                + " happen.",
            claim.verdict(),
            claim.why().isEmpty() ? explanation : claim.why()));
  }

  private static Optional<Boolean> truth(String move) {
    return switch (move) {
      case "true", "t", "yes", "y" -> Optional.of(true);
      case "false", "f", "no", "n" -> Optional.of(false);
      default -> Optional.empty();
    };
  }

  private SelectAll selection(int part) {
    return new SelectAll(
        group(part).stream()
            .map(claim -> new SelectAll.Option(claim.text(), claim.isTrue(), claim.why()))
            .toList());
  }

  /** The claims of a part. */
  Board boardOf(int part) {
    return Board.of(
        new Panel.Prose(
            groupSize > 1 && parts() == 1 ? "The claims" : Text.capital(place(part)),
            groupSize > 1
                ? selection(part).lines()
                : List.of(Cell.of(claims.get(part).text(), Role.STRONG))));
  }

  /**
   * In an exam a single claim stands in its question, as on paper, and the board has only the
   * answers.
   */
  private static Board answersSoFar(List<String> answers) {
    List<Cell> lines =
        IntStream.range(0, answers.size())
            .mapToObj(
                index ->
                    Cell.of(
                        "Claim " + (index + 1) + ": " + truth(answers.get(index)).orElseThrow()))
            .toList();
    return Board.of(
        new Panel.Prose(
            Exercise.OWN_ANSWERS,
            lines.isEmpty()
                ? List.of(Cell.of("None yet. The first claim is below.", Role.QUIET))
                : lines));
  }
}
