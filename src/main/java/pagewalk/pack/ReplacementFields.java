package pagewalk.pack;

import static pagewalk.json.Field.optional;
import static pagewalk.json.Field.required;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pagewalk.json.Field;
import pagewalk.json.Shape;
import pagewalk.kinds.common.Workload;
import pagewalk.kinds.construct.ConstructKind;
import pagewalk.kinds.evict.EvictKind;
import pagewalk.puzzle.Limits;
import pagewalk.sim.policy.Policies;

/** The fields of the kinds that run reference strings. */
final class ReplacementFields {
  private static final int DEAREST = 1000;
  private static final Shape PRICE = Shape.whole(0, DEAREST);
  private static final Shape TIME = Shape.whole(0, 1_000_000_000);
  private static final Shape FRAMES = Shape.whole(1, Limits.FRAMES);
  private static final Shape POLICY = Shape.text(Workload::policy, Policies.names());
  private static final Shape STRING =
      Shape.like("1 2 3 1w 4")
          .or(Shape.text().list(), refs -> Workload.string(refs, Optional.empty()));

  private ReplacementFields() {}

  private static List<Field> workloadAnd(Field... more) {
    Shape lines =
        Shape.like(
                "repeat 3 times:",
                "for i in 0..3:",
                "    read A, B",
                "    write D[i]",
                "array D[4][8], 8 per page")
            .list();
    return Stream.concat(
            Stream.of(
                required("frames", FRAMES, "How many frames memory has, from 1 to 64."),
                optional(
                    "refs",
                    STRING,
                    "The pages used, in order: a string or a list of up to 1,000. A w after a page"
                        + " marks a write. Give this or 'program'."),
                optional(
                    "program",
                    lines.checkedBy(Workload::program),
                    "A listing that makes the references, in place of 'refs'. The player sees it."),
                optional(
                    "pageSize",
                    Shape.whole(1, Integer.MAX_VALUE),
                    "Makes 'refs' addresses, in pages of this many bytes.")),
            Stream.of(more))
        .toList();
  }

  static List<Field> evict() {
    Shape steps = Shape.whole(0, Limits.REFERENCES);
    return workloadAnd(
        optional(
            "lookahead",
            Shape.word("all").or(steps, EvictKind::lookahead),
            "\"all\", the default, or how many references ahead show."),
        optional("writeCost", PRICE, "The price of a write-back, in faults. 0 by default."),
        optional(
            "rivals",
            POLICY.list(),
            "More policies to show. Stars still depend on OPT, LRU and clock."),
        optional(
            "cache",
            Shape.word("memory", "tlb"),
            "\"tlb\" plays the same game in a TLB, with ways and misses for frames and faults."),
        optional(
            "faultCost",
            Shape.whole(1, DEAREST),
            "The price of a fault, 1 by default. Raise it so that other things can cost less."),
        optional(
            "prepageCost",
            PRICE,
            "The price of fetching the next page by name along with one that faults. Left out, that"
                + " is not on offer."),
        optional(
            "adviceCost",
            PRICE,
            "The price of 'willneed' or 'dontneed' when the disk is idle. It needs 'idle'."),
        optional(
            "cleanCost",
            PRICE,
            "The price of writing a dirty page, which stays, when the disk is idle. It needs"
                + " 'idle'."),
        optional(
            "idle",
            Shape.whole(1, Limits.REFERENCES).list(),
            "The steps after which the disk has time for one piece of advice or cleaning."));
  }

  static List<Field> policy() {
    Shape row =
        Shape.object(
            required("page", Shape.like("A"), "The page in this frame."),
            optional("loaded", TIME, "When it was loaded. By default, in the order listed."),
            optional("used", TIME, "When it was last used. By default, when it was loaded."),
            optional("referenced", Shape.flag(), "Its R bit, false by default."),
            optional("modified", Shape.flag(), "Its M bit, false by default."),
            optional(
                "counter",
                Shape.like("3", "0110"),
                "Its count; for aging, binary digits in quotes."));
    return workloadAnd(
        required(
            "policy", POLICY, "The policy to run by hand, such as \"lru\" or \"clock:load=0\"."),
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
            POLICY.list(),
            "The policies that the string must tell this one from, or 'pagewalk check' warns. By"
                + " default, the one that it is most often taken for."));
  }

  static List<Field> compare() {
    return workloadAnd(
        required("policy", POLICY, "The policy that runs in both memories, such as \"fifo\"."),
        optional(
            "against",
            Shape.whole(2, Limits.FRAMES),
            "The frames of the larger memory. One more than 'frames' by default."),
        optional("rivals", POLICY.list(), "More policies for the fault curve."),
        optional(
            "ask",
            Shape.word("predict", "faults", "subset", "distances", "curve").list(),
            "The questions. By default predict, faults and subset. Only LRU has distances."));
  }

  static List<Field> construct() {
    Shape side = Shape.text(ConstructKind::checkSide, List.of("fifo@4", "fifo@3"));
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
            STRING,
            "A string that meets the goal, whose length is par. Leave it out only if the goal"
                + " provably cannot be met."));
  }

  static List<Field> allocate() {
    Shape process =
        Shape.object(
            required("name", Shape.like("P"), "Its name, of up to 8 letters and digits."),
            required("refs", STRING, "The pages that it uses, which are its own."));
    return List.of(
        required("frames", Shape.whole(2, Limits.FRAMES), "How many frames the processes share."),
        required("processes", process.list(), "From 2 to 4 processes."),
        required(
            "window",
            Shape.whole(1, Limits.REFERENCES),
            "How many references each process makes in a round. There may be up to 40 rounds."),
        optional(
            "faultTime",
            Shape.whole(1, DEAREST),
            "The disk's time for a fault, 4 by default. A reference takes 1 of the CPU's."),
        optional(
            "swap", Shape.flag(), "Whether a process may be given no frames. True by default."),
        optional(
            "ask",
            Shape.word("working-set").list(),
            "Asks for the size of a working set after each round."));
  }
}
