package pagewalk.kinds.question;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import pagewalk.input.json.Node;
import pagewalk.kinds.common.ExerciseProblem;
import pagewalk.puzzle.Appraisal;
import pagewalk.puzzle.Exercise;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Sitting;
import pagewalk.puzzle.Solution;
import pagewalk.puzzle.board.Board;

/** A {@code question} whose answers the engine works out from what is given. */
record SumProblem(
    Consumer<Worksheet> sum, Node given, Function<Node, List<Appraisal.Finding>> impossible)
    implements ExerciseProblem {

  @Override
  public List<String> rules() {
    return List.of(
        "Type answers as you would write them: 8.2 us, 8,200 ns, 4 MB, 2^20, 0.1%, 1/1000 or 6e-6."
            + " K, M and G are powers of 1024.",
        "Times and rates may be rounded sensibly. Counts and sizes are exact.");
  }

  @Override
  public Exercise sit() {
    List<SumPart> truth = Worksheet.of(sum, given, List.of()).parts();
    List<String> answers = new ArrayList<>();
    return new Sitting() {
      @Override
      public Optional<Question> part() {
        List<String> before = List.copyOf(answers);
        return Worksheet.of(sum, given, answers).parts().stream()
            .skip(answers.size())
            .findFirst()
            .map(part -> part.isSensible() ? part : truth.get(answers.size()))
            .map(
                part ->
                    part.question(
                        truth.get(before.size()).value(),
                        () -> DerivedAnswers.of(sum, given, before)));
      }

      @Override
      public Board board() {
        return Worksheet.of(sum, given, answers).board();
      }

      @Override
      public void record(String answer) {
        answers.add(answer);
      }
    };
  }

  @Override
  public Appraisal appraise(Solution solution) {
    return new Appraisal(
        "answers: " + String.join("; ", solution.moves()), impossible.apply(given));
  }
}
