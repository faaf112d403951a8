package pagewalk.pack.generate;

import static pagewalk.input.json.Field.optional;
import static pagewalk.input.json.Field.required;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pagewalk.input.json.Field;
import pagewalk.input.json.Node;
import pagewalk.input.json.ObjectShape;
import pagewalk.input.json.Shape;
import pagewalk.puzzle.course.Conventions;

/** The fields of a puzzle that names a generator. */
public final class GeneratedFields {
  /** The field that tells such a puzzle from any other. */
  public static final Field<?> GENERATOR =
      optional(
          "generator",
          Shape.word(Generators.topics()),
          "A topic on which to make a new question each time, in place of a kind and a fixed"
              + " problem.");

  private GeneratedFields() {}

  static List<Field<?>> all() {
    List<Field<?>> points =
        Conventions.POINTS.stream()
            .<Field<?>>map(
                point ->
                    optional(
                        point.field(),
                        Shape.word(point.values()),
                        point.label()
                            + ": "
                            + IntStream.range(0, point.values().size())
                                .mapToObj(
                                    index ->
                                        point.meanings().get(index)
                                            + " ("
                                            + point.values().get(index)
                                            + ")")
                                .collect(Collectors.joining("; ", "", "."))))
            .toList();
    return List.of(
        required(GENERATOR.name(), GENERATOR.shape(), GENERATOR.meaning()),
        optional(
            "kind", Shape.like("generated"), "Leave this out: the generator chooses the kind."),
        optional(
            "level",
            Shape.whole(1, Generator.LEVELS),
            "How hard the questions are: 1, 2 (the default) or 3."),
        optional(
            "edition", Shape.whole(0, Integer.MAX_VALUE), "Ignored: each topic has one generator."),
        optional(
            "conventions",
            ObjectShape.of(points),
            "Your course's choices where courses differ. The first value of each is the default."),
        optional(
            "exposes",
            Shape.text(
                Node::text,
                Generators.all().stream()
                    .flatMap(each -> each.targets().stream())
                    .distinct()
                    .toList()),
            "A named mistake that every question must be able to bring out."));
  }
}
