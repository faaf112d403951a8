package pagewalk.kinds.deduce;

import static pagewalk.input.json.Field.optional;
import static pagewalk.input.json.Field.required;

import java.util.List;
import java.util.Map;
import pagewalk.input.json.Field;
import pagewalk.input.json.ObjectShape;
import pagewalk.input.json.Shape;
import pagewalk.kinds.common.CommonFields;
import pagewalk.kinds.common.StartReader;
import pagewalk.puzzle.Limits;

/** The fields of {@code deduce} puzzles. */
final class DeduceFields {
  /** The fields that each form takes. */
  static final Map<String, List<String>> BY_FORM =
      Map.of(
          "policy",
              List.of("policies", "frames", "refs", "victims", "grid", "policy", "show", "ask"),
          "counters", List.of("ticks", "bits", "counters"),
          "victim", List.of("policies", "start", "hand"));

  static final List<String> FORMS = List.of("policy", "counters", "victim");

  private DeduceFields() {}

  static List<Field<?>> all() {
    return List.of(
        required(
            "form",
            Shape.word(FORMS),
            "What is asked: the policy behind a run, aging counters from R bits, or the victim in a"
                + " table."),
        optional(
            "policies",
            CommonFields.POLICY.list(),
            "The policies to choose among, or those whose victims are asked for."),
        optional("frames", CommonFields.FRAMES, "How many frames the run has."),
        optional("refs", CommonFields.STRING, "The pages used, in order."),
        optional(
            "victims",
            CommonFields.STRING,
            "The pages evicted, in order. Give this, 'grid' or 'policy'."),
        optional(
            "grid",
            Shape.like("1 1 1 4", "- 2 2 2").list(),
            "A row for each frame, with its page after each reference, or - for none."),
        optional(
            "policy", CommonFields.POLICY, "The policy that the engine runs to make the victims."),
        optional(
            "show",
            Shape.word("grid", "victims"),
            "How the run is shown. By default, as it is given, or else as a grid."),
        optional(
            "ask",
            Shape.word("policies", "step").list(),
            "Which policies fit, and at which step the first one listed stops fitting. Both by"
                + " default."),
        optional(
            "ticks",
            Shape.like("0111 1011").orList(),
            "The R bits at each tick, oldest tick first, with page 0 at the left."),
        optional("bits", Shape.whole(1, 32), "The width of an aging counter, 8 by default."),
        optional(
            "counters",
            Shape.like("1000 0110").orList(),
            "Each page's counter before the first tick, in binary. 0 by default."),
        optional(
            "start",
            ObjectShape.of(StartReader.ROW).list(),
            "The table: the pages in frames 0 up."),
        optional(
            "hand",
            Shape.whole(0, Limits.FRAMES - 1),
            "The frame under a clock's hand, 0 by default."));
  }
}
