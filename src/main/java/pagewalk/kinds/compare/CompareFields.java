package pagewalk.kinds.compare;

import static pagewalk.input.json.Field.optional;
import static pagewalk.input.json.Field.required;

import java.util.List;
import pagewalk.input.json.Field;
import pagewalk.input.json.Shape;
import pagewalk.kinds.common.CommonFields;
import pagewalk.puzzle.Limits;

/** The fields of {@code compare} puzzles. */
final class CompareFields {

  private CompareFields() {}

  static List<Field<?>> all() {
    return CommonFields.workloadAnd(
        required(
            "policy",
            CommonFields.POLICY,
            "The policy that runs in both memories, such as \"fifo\"."),
        optional(
            "against",
            Shape.whole(2, Limits.FRAMES),
            "The frames of the larger memory. One more than 'frames' by default."),
        optional("rivals", CommonFields.POLICY.list(), "More policies for the fault curve."),
        optional(
            "ask",
            Shape.word("predict", "faults", "subset", "distances", "curve").list(),
            "The questions. By default predict, faults and subset. Only LRU has distances."));
  }
}
