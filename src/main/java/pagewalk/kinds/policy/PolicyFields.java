package pagewalk.kinds.policy;

import static pagewalk.input.json.Field.optional;
import static pagewalk.input.json.Field.required;

import java.util.List;
import pagewalk.input.json.Field;
import pagewalk.input.json.ObjectShape;
import pagewalk.input.json.Shape;
import pagewalk.kinds.common.CommonFields;
import pagewalk.kinds.common.StartReader;
import pagewalk.puzzle.Limits;

/** The fields of {@code policy} puzzles. */
final class PolicyFields {

  private PolicyFields() {}

  static List<Field<?>> all() {
    Shape<?> row = ObjectShape.of(StartReader.ROW);
    return CommonFields.workloadAnd(
        required(
            "policy",
            CommonFields.POLICY,
            "The policy to run by hand, such as \"lru\" or \"clock:load=0\"."),
        optional(
            "show",
            Shape.word("none", "queue", "stack", "stamps", "table", "lists"),
            "Bookkeeping done for the player. By default, the policy's own counters or lists. Not"
                + " for the clocks."),
        optional(
            "ask",
            Shape.word("bits", "write-back", "total", "tick").list(),
            "For the clocks, bits and write-back; both by default. For the others, total asks for"
                + " the number of faults, and tick, the default, for what each tick does."),
        optional(
            "auto",
            Shape.flag(),
            "Whether hits and first loads play by themselves, as they do by default for policies"
                + " with a tick. Not for the clocks."),
        optional("start", row.list(), "The pages already in frames 0 up."),
        optional(
            "hand",
            Shape.whole(0, Limits.FRAMES - 1),
            "The frame under the hand at the start. It needs a 'start' that fills every frame."),
        optional(
            "now",
            Shape.whole(1, 1_000_000_001),
            "The time of the first reference, after every time in 'start'."),
        optional(
            "firstLoads",
            Shape.flag(),
            "Whether first loads count in the total that is asked for, as they do by default."),
        optional(
            "unlike",
            CommonFields.POLICY.list(),
            "The policies that the string must tell this one from, or 'pagewalk check' warns. By"
                + " default, the one that it is most often taken for."));
  }
}
