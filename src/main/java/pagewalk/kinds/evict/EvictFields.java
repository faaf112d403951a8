package pagewalk.kinds.evict;

import static pagewalk.input.json.Field.optional;

import java.util.List;
import pagewalk.input.json.Field;
import pagewalk.input.json.Shape;
import pagewalk.kinds.common.CommonFields;
import pagewalk.puzzle.Limits;

/** The fields of {@code evict} puzzles. */
final class EvictFields {

  private EvictFields() {}

  static List<Field<?>> all() {
    Shape<?> steps = Shape.whole(0, Limits.REFERENCES);
    return CommonFields.workloadAnd(
        optional(
            "lookahead",
            Shape.word("all").or(steps, EvictKind::lookahead),
            "\"all\", the default, or how many references ahead show."),
        optional(
            "writeCost", CommonFields.PRICE, "The price of a write-back, in faults. 0 by default."),
        optional(
            "rivals",
            CommonFields.POLICY.list(),
            "More policies to show. Stars still depend on OPT, LRU and clock."),
        optional(
            "cache",
            Shape.word("memory", "tlb"),
            "\"tlb\" plays the same game in a TLB, with ways and misses for frames and faults."),
        optional(
            "faultCost",
            Shape.whole(1, 1000),
            "The price of a fault, 1 by default. Raise it so that other things can cost less."),
        optional(
            "prepageCost",
            CommonFields.PRICE,
            "The price of fetching the next page by name along with one that faults. Left out, that"
                + " is not on offer."),
        optional(
            "adviceCost",
            CommonFields.PRICE,
            "The price of 'willneed' or 'dontneed' when the disk is idle. It needs 'idle'."),
        optional(
            "cleanCost",
            CommonFields.PRICE,
            "The price of writing a dirty page, which stays, when the disk is idle. It needs"
                + " 'idle'."),
        optional(
            "idle",
            Shape.whole(1, Limits.REFERENCES).list(),
            "The steps after which the disk has time for one piece of advice or cleaning."));
  }
}
