package pagewalk.kinds.construct;

import static pagewalk.input.json.Field.optional;
import static pagewalk.input.json.Field.required;

import java.util.List;
import pagewalk.input.json.Field;
import pagewalk.input.json.ObjectShape;
import pagewalk.input.json.Shape;
import pagewalk.kinds.common.CommonFields;
import pagewalk.puzzle.Limits;

/** The fields of {@code construct} puzzles. */
final class ConstructFields {

  private static final Shape<?> SIDE = Shape.text(ConstructKind::side, List.of("fifo@4", "fifo@3"));
  private static final Shape<?> COUNT = Shape.whole(1, Limits.REFERENCES);

  /** The fields of the {@code goal}. */
  static final List<Field<?>> GOAL =
      List.of(
          optional("more", SIDE, "The run that must fault more, as POLICY@FRAMES."),
          optional("than", SIDE, "The run that must fault less, as POLICY@FRAMES."),
          optional("by", COUNT, "The least gap in faults, 1 by default."),
          optional(
              "faults",
              Shape.whole(0, Limits.REFERENCES).byName(),
              "In place of 'more' and 'than': the exact faults of one or two runs, each named as"
                  + " POLICY@FRAMES."),
          optional("length", COUNT, "With 'faults', how many references the string must have."),
          optional(
              "firstLoads",
              Shape.flag(),
              "With 'faults', whether first loads count, as they do by default."),
          optional("pages", COUNT, "The most pages that the string may use."));

  private ConstructFields() {}

  static List<Field<?>> all() {

    return List.of(
        required("goal", ObjectShape.of(GOAL), "What the player's string must do."),
        optional(
            "solution",
            CommonFields.STRING,
            "A string that meets the goal, whose length is par. Leave it out only if the goal"
                + " provably cannot be met."));
  }
}
