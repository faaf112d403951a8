package pagewalk.kinds.allocate;

import static pagewalk.input.json.Field.optional;
import static pagewalk.input.json.Field.required;

import java.util.List;
import pagewalk.input.json.Field;
import pagewalk.input.json.ObjectShape;
import pagewalk.input.json.Shape;
import pagewalk.kinds.common.CommonFields;
import pagewalk.puzzle.Limits;

/** The fields of {@code allocate} puzzles. */
final class AllocateFields {

  /** The fields of each of the {@code processes}. */
  static final List<Field<?>> PROCESS =
      List.of(
          required("name", Shape.like("P"), "Its name, of up to 8 letters and digits."),
          required("refs", CommonFields.STRING, "The pages that it uses, which are its own."));

  private AllocateFields() {}

  static List<Field<?>> all() {
    Shape<?> process = ObjectShape.of(PROCESS);
    return List.of(
        required("frames", Shape.whole(2, Limits.FRAMES), "How many frames the processes share."),
        required("processes", process.list(), "From 2 to 4 processes."),
        required(
            "window",
            Shape.whole(1, Limits.REFERENCES),
            "How many references each process makes in a round. There may be up to 40 rounds."),
        optional(
            "faultTime",
            Shape.whole(1, 1000),
            "The disk's time for a fault, 4 by default. A reference takes 1 of the CPU's."),
        optional(
            "swap", Shape.flag(), "Whether a process may be given no frames. True by default."),
        optional(
            "ask",
            Shape.word("working-set").list(),
            "Asks for the size of a working set after each round."));
  }
}
