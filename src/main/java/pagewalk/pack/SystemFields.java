package pagewalk.pack;

import static pagewalk.json.Field.optional;
import static pagewalk.json.Field.required;

import java.util.List;
import pagewalk.json.Field;
import pagewalk.json.Node;
import pagewalk.json.Shape;
import pagewalk.puzzle.Limits;

/** The fields of {@code kernel} and {@code place} puzzles. */
final class SystemFields {
  private static final Shape FRAMES = Shape.whole(1, Limits.FRAMES);
  private static final Shape SIZE = Shape.whole(1, 999_999_999).checkedBy(Node::text);

  private SystemFields() {}

  static List<Field> kernel() {
    Shape page =
        Shape.object(
            required("page", Shape.like("A"), "Its name, of up to 8 letters and digits."),
            optional(
                "pid",
                Shape.whole(0, 99).orList(),
                "The process that maps it, 1 by default. A list shares it."),
            MachineFields.PROT,
            optional(
                "from",
                Shape.word("swap", "zero", "file"),
                "Where its data is: swap by default, zero if it has none yet, or a mapped file."),
            optional("cow", Shape.flag(), "Whether it is shared copy-on-write."),
            optional(
                "frame",
                Shape.whole(0, Limits.FRAMES - 1),
                "Its frame, if it is in memory at the start."),
            optional(
                "modified", Shape.flag(), "Whether it is dirty at the start. It needs a 'frame'."));
    Shape pool =
        Shape.object(
            required("least", FRAMES, "When fewer frames than this are free, pages are evicted."),
            optional(
                "refill", FRAMES, "How many frames are free after that. By default, 'least'."));
    return List.of(
        required("frames", FRAMES, "How many frames memory has, from 1 to 64."),
        required("pages", page.list(), "The pages that are mapped. Using any other is illegal."),
        required(
            "run",
            Shape.like("r A", "w A", "x L, w X", "switch 2", "pin A", "unpin A", "tick").list(),
            "What the processes do, step by step. Accesses with commas between are one"
                + " instruction."),
        optional("tlb", MachineFields.tlb(), "A TLB, which starts empty."),
        optional(
            "pool", pool, "Keeps some frames free. A free frame keeps its page until it is taken."),
        optional(
            "emulate",
            Shape.flag(),
            "Whether the hardware lacks R and M, so that the handler keeps them by traps."),
        optional(
            "writeCost",
            Shape.whole(0, 1000),
            "The price of a write-back, in faults. 0 by default."),
        optional(
            "ask",
            Shape.word("traps", "chores").list(),
            "traps asks for the first move at each trap, and chores for the rest too; both by"
                + " default. [] asks only for real choices."));
  }

  static List<Field> place() {
    return List.of(
        optional(
            "memory",
            Shape.like("OS 100", "hole 50", "A 80").list(),
            "All of memory from address 0. Give this or 'holes'."),
        optional("holes", SIZE.list(), "Just the sizes of the holes, in order."),
        required(
            "requests",
            Shape.like("A 212", "free A", "measure").list(),
            "Processes that arrive, with their sizes, and leave. \"measure\" asks for the"
                + " fragmentation."),
        required(
            "fit",
            Shape.word("first", "best", "worst", "any"),
            "The rule to follow: first, best, worst, or any for free play."),
        optional(
            "compact",
            Shape.flag(),
            "Whether memory is compacted when no hole fits but all together would. It needs"
                + " 'memory' and a rule."),
        optional(
            "swap",
            Shape.flag(),
            "Whether a process is swapped out when nothing else makes room. It needs 'memory' and a"
                + " rule."),
        optional("block", SIZE, "Requests are rounded up to a multiple of this."),
        optional("unit", Shape.text(), "What sizes count. \"KB\" by default."),
        optional(
            "ask",
            Shape.word("merge", "moved").list(),
            "merge asks for the hole that a process leaves, and moved for how much compaction"
                + " copies."));
  }
}
