package pagewalk.kinds.construct;

import static pagewalk.json.Field.optional;
import static pagewalk.json.Field.required;

import java.util.List;
import pagewalk.json.Field;
import pagewalk.json.Shape;
import pagewalk.kinds.common.CommonFields;
import pagewalk.puzzle.Limits;

/** The fields of {@code construct} puzzles. */
final class ConstructFields {

  private ConstructFields() {}

  static List<Field> all() {
    Shape side = Shape.text(ConstructKind::side, List.of("fifo@4", "fifo@3"));
    Shape count = Shape.whole(1, Limits.REFERENCES);
    return List.of(
        required(
            "goal",
            Shape.object(
                required("more", side, "The run that must fault more, as POLICY@FRAMES."),
                required("than", side, "The run that must fault less, as POLICY@FRAMES."),
                optional("by", count, "The least gap in faults, 1 by default."),
                optional("pages", count, "The most pages that the string may use.")),
            "What the player's string must do."),
        optional(
            "solution",
            CommonFields.STRING,
            "A string that meets the goal, whose length is par. Leave it out only if the goal"
                + " provably cannot be met."));
  }
}
