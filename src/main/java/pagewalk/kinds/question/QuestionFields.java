package pagewalk.kinds.question;

import static pagewalk.input.json.Field.optional;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import pagewalk.input.json.Field;
import pagewalk.input.json.ObjectShape;
import pagewalk.input.json.Shape;

/** The fields of {@code question} puzzles. */
final class QuestionFields {

  private QuestionFields() {}

  static List<Field<?>> all() {
    return Stream.concat(
            Stream.of(
                optional(
                    "sum",
                    Shape.word(QuestionKind.sums()),
                    "The calculation to set. Give this and 'given', or else 'text'."),
                optional(
                    "given",
                    ObjectShape.of(givens()),
                    "The sum's figures. Each sum takes only its own."),
                optional(
                    "find",
                    Shape.text(name -> SolvedSum.variable(name, false), SolvedSum.quantities())
                        .orList(),
                    "For 'sizes' and 'times', the quantities to ask for, in order.")),
            QuizFields.ALL.stream())
        .toList();
  }

  /** A name that several sums take is described once. */
  private static List<Field<?>> givens() {
    Map<String, Field<?>> fields = new LinkedHashMap<>();
    Stream.of(Calculations.givens(), FrameFields.givens(), Calculations.solverGivens())
        .flatMap(List::stream)
        .forEach(field -> fields.putIfAbsent(field.name(), field));
    return List.copyOf(fields.values());
  }
}
