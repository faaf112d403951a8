package pagewalk.kinds.kernel;

import static pagewalk.input.json.Field.optional;
import static pagewalk.input.json.Field.required;

import java.util.List;
import pagewalk.input.json.Field;
import pagewalk.input.json.ObjectShape;
import pagewalk.input.json.Shape;
import pagewalk.kinds.common.CommonFields;
import pagewalk.puzzle.Limits;

/** The fields of {@code kernel} puzzles. */
final class KernelFields {

  /** The fields of each of the {@code pages}. */
  static final List<Field<?>> PAGE =
      List.of(
          required("page", Shape.like("A"), "Its name, of up to 8 letters and digits."),
          optional(
              "pid",
              Shape.whole(0, 99).orList(),
              "The process that maps it, 1 by default. A list shares it."),
          CommonFields.PROT,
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
              "modified", Shape.flag(), "Whether it is dirty at the start. It needs a 'frame'."),
          optional(
              "used",
              Shape.whole(0, Limits.REFERENCES),
              "When it was last used before the start, 0 by default. Of two with one time, the"
                  + " lower frame is older. It needs a 'frame'."));

  /** The fields of the {@code pool}. */
  static final List<Field<?>> POOL =
      List.of(
          required(
              "least",
              CommonFields.FRAMES,
              "When fewer frames than this are free, pages are evicted."),
          optional(
              "refill",
              CommonFields.FRAMES,
              "How many frames are free after that. By default, 'least'."));

  private KernelFields() {}

  static List<Field<?>> all() {
    Shape<?> page = ObjectShape.of(PAGE);
    Shape<?> pool = ObjectShape.of(POOL);
    return List.of(
        required("frames", CommonFields.FRAMES, "How many frames memory has, from 1 to 64."),
        required("pages", page.list(), "The pages that are mapped. Using any other is illegal."),
        required(
            "run",
            Shape.like("r A", "w A", "x L, w X", "switch 2", "pin A", "unpin A", "tick").list(),
            "What the processes do, step by step. Accesses with commas between are one"
                + " instruction."),
        optional("tlb", CommonFields.tlb(), "A TLB, which starts empty."),
        optional(
            "pool", pool, "Keeps some frames free. A free frame keeps its page until it is taken."),
        optional(
            "emulate",
            Shape.flag(),
            "Whether the hardware lacks R and M, so that the handler keeps them by traps."),
        optional(
            "writeCost", CommonFields.PRICE, "The price of a write-back, in faults. 0 by default."),
        optional(
            "stepwise",
            Shape.flag(),
            "Whether an exam asks about every access, and not only for the faults and the last"
                + " step."),
        optional(
            "shown",
            Shape.word(Action.choreNames().toArray(String[]::new)).list(),
            "The chores that earlier puzzles have shown, which are played for the player from the"
                + " start."),
        optional(
            "ask",
            Shape.word("traps", "chores").list(),
            "traps asks for the first move at each trap, and chores for the rest too; both by"
                + " default. [] asks only for real choices."));
  }
}
