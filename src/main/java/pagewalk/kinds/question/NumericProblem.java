package pagewalk.kinds.question;

import java.util.List;
import java.util.Optional;
import pagewalk.input.json.Errors;
import pagewalk.input.json.Node;
import pagewalk.kinds.common.CommonFields;
import pagewalk.kinds.common.ExerciseProblem;
import pagewalk.puzzle.Appraisal;
import pagewalk.puzzle.Exercise;
import pagewalk.puzzle.Flaw;
import pagewalk.puzzle.QuestionList;
import pagewalk.puzzle.Solution;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;

/** An author's own question whose answers are numbers. */
record NumericProblem(String text, List<NumericPart> parts) implements ExerciseProblem {
  private static final int MOST_PARTS = 12;

  static NumericProblem read(Node puzzle) {
    String text = puzzle.field("text").text();
    Optional<Node> parts = puzzle.optional("parts");
    if (parts.isEmpty()) {
      return new NumericProblem(text, List.of(NumericPart.read(puzzle, "What is the answer?")));
    }
    CommonFields.refuse(
        puzzle, "each of the 'parts' has its own", "answer", "unit", "tolerance", "why");

    return new NumericProblem(
        text,
        Errors.each(
            CommonFields.items(parts.get(), MOST_PARTS, "parts"),
            part -> {
              part.allowFields(QuizFields.PART);
              return NumericPart.read(part, part.field("text").text());
            }));
  }

  @Override
  public List<String> rules() {
    return List.of(
        "Type answers as you would write them: 8.2 us, 4 MB, 2^20, 0.1% or 1/1000. K, M and G are"
            + " powers of 1024.",
        "If the question names a unit, a plain number is in that unit.");
  }

  @Override
  public Exercise sit() {
    Board board = Board.of(new Panel.Prose("The question", List.of(Cell.of(text, Role.STRONG))));
    return new QuestionList(parts.stream().map(NumericPart::question).toList(), part -> board);
  }

  @Override
  public Appraisal appraise(Solution solution) {
    Appraisal scores = new Appraisal("answers: " + String.join("; ", solution.moves()), List.of());
    return text.isEmpty()
        ? scores.only(Flaw.LIKELY_SLIP, "text", "the question has no words")
        : scores;
  }
}
