package pagewalk.kinds.question;

import java.util.List;
import java.util.stream.Stream;
import pagewalk.kinds.common.ExerciseProblem;
import pagewalk.kinds.common.SelectAll;
import pagewalk.puzzle.Appraisal;
import pagewalk.puzzle.Exercise;
import pagewalk.puzzle.Flaw;
import pagewalk.puzzle.QuestionList;
import pagewalk.puzzle.Solution;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.text.Text;

/** An author's own question, in which the player selects all the choices that apply. */
record SelectProblem(String text, SelectAll selection, String why) implements ExerciseProblem {

  @Override
  public List<String> rules() {
    return List.of(SelectAll.RULE + " Only the whole set is right.");
  }

  @Override
  public Exercise sit() {
    Board board =
        Board.of(
            new Panel.Prose(
                "The question",
                Stream.concat(
                        Stream.of(Cell.of(text, Role.STRONG), Cell.EMPTY),
                        selection.lines().stream())
                    .toList()));
    return new QuestionList(
        List.of(selection.question("Which apply? Give all that do, or none.", why)), part -> board);
  }

  @Override
  public Appraisal appraise(Solution solution) {
    Appraisal scores =
        new Appraisal(
            Text.count(selection.options().size(), "choice")
                + ", answer: "
                + solution.moves().get(0),
            List.of());
    return text.isEmpty()
        ? scores.only(Flaw.LIKELY_SLIP, "text", "the question has no words")
        : scores;
  }
}
