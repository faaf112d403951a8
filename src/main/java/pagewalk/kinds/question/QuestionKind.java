package pagewalk.kinds.question;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pagewalk.input.json.Field;
import pagewalk.input.json.Node;
import pagewalk.kinds.common.CommonFields;
import pagewalk.puzzle.Problem;
import pagewalk.puzzle.PuzzleKind;
import pagewalk.text.Text;

/** Reads {@code question} puzzles. */
public final class QuestionKind implements PuzzleKind {
  /** In the order of the manual. */
  private static final List<Sum> SUMS =
      Stream.of(Calculations.SUMS, FrameSums.SUMS).flatMap(List::stream).toList();

  /** The values of {@code sum}. */
  static List<String> sums() {
    return Stream.concat(SUMS.stream().map(Sum::id), SolvedSum.IDS.stream()).toList();
  }

  @Override
  public String id() {
    return "question";
  }

  @Override
  public String summary() {
    return "work it out";
  }

  @Override
  public List<Field<?>> schema() {
    return QuestionFields.all();
  }

  @Override
  public Problem read(Node puzzle) {
    if (puzzle.optional("sum").isEmpty()
        && Stream.of("text", "choices", "order")
            .anyMatch(field -> puzzle.optional(field).isPresent())) {
      return QuizProblem.read(puzzle);
    }
    SumProblem calculation = calculation(puzzle);
    CommonFields.refuse(
        puzzle,
        "the engine words a sum and answers it",
        QuizFields.ALL.stream().map(Field::name).toArray(String[]::new));
    for (SumPart part : Worksheet.of(calculation.sum(), calculation.given(), List.of()).parts()) {
      if (!part.isSensible()) {
        String causes =
            calculation.impossible().apply(calculation.given()).stream()
                .map(finding -> " " + Text.capital(finding.message()) + ".")
                .collect(Collectors.joining());
        throw calculation
            .given()
            .error("these figures give no sensible answer to: " + part.text() + causes);
      }
    }
    return calculation;
  }

  private static SumProblem calculation(Node puzzle) {
    String id = puzzle.field("sum").oneOf(sums());
    Node given = puzzle.field("given");
    if (SolvedSum.IDS.contains(id)) {
      boolean aboutTime = id.equals("times");
      SolvedSum sum = new SolvedSum(given, puzzle.field("find"), aboutTime);
      return new SumProblem(
          sum::work,
          given,
          figures -> sum.takesMemoryAsTime() ? GivensChecker.impossibleTimes(figures) : List.of());
    }
    Optional<Node> find = puzzle.optional("find");
    if (find.isPresent()) {
      throw find.get()
          .error("this sum has its own parts. Only 'sizes' and 'times' take this field");
    }
    return new SumProblem(SUMS.get(sums().indexOf(id)).working(), given, GivensChecker::impossible);
  }
}
