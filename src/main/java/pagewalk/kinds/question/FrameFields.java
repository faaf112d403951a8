package pagewalk.kinds.question;

import static pagewalk.input.json.Field.optional;

import java.util.List;
import pagewalk.input.json.Field;
import pagewalk.input.json.Shape;
import pagewalk.kinds.common.CommonFields;

/** The givens of the sums about frames and faults. */
final class FrameFields {
  private FrameFields() {}

  static List<Field<?>> givens() {
    return List.of(
        optional("refs", Shape.like("1 2 3 1w 4").orList(), "The pages used, in order."),
        optional(
            "policy",
            CommonFields.POLICY.orList(),
            "The policy whose faults are counted, or a list."),
        optional(
            "frames",
            Shape.unsigned().orList(),
            "How many frames there are; for faults, it may be a list."),
        optional(
            "firstLoads",
            Shape.flag(),
            "Whether first loads count as faults, as they do by default."),
        optional(
            "preloaded",
            Shape.like("0 1 2").orList(),
            "The pages already in memory, oldest first."),
        optional("repeat", Shape.unsigned(), "How many times the string is run."),
        optional(
            "mostFaults",
            Shape.unsigned(),
            "Asks too for the fewest frames that make at most this many faults."),
        optional(
            "countFaults",
            Shape.flag(),
            "Asks too for the faults of a memory that holds just the working set."),
        optional("length", Shape.unsigned(), "How many references a string has."),
        optional("distinctPages", Shape.unsigned(), "How many different pages it uses."),
        optional("rows", Shape.unsigned(), "In place of 'side', the rows of an array."),
        optional("columns", Shape.unsigned(), "The columns of that array."),
        optional(
            "elementBytes",
            Shape.unsigned(),
            "With 'pageSize', in place of 'perPage': the size of an element."),
        optional(
            "storedBy",
            Shape.word("row", "column"),
            "How the array is laid out. By row unless given."),
        optional("window", Shape.unsigned(), "The working set's window, in references."),
        optional(
            "at",
            Shape.unsigned().orList(),
            "The references whose working set, or stack distance, is asked for."),
        optional("side", Shape.unsigned(), "The rows, and columns, of a square array."),
        optional("perPage", Shape.unsigned(), "How many elements a page holds."),
        optional(
            "operands", Shape.unsigned(), "How many of an instruction's operands are in memory."),
        optional(
            "indirect", Shape.unsigned(), "How many pointers are followed to reach each operand."),
        optional(
            "straddles",
            Shape.flag(),
            "Whether the instruction and its operands may cross from one page to the next."),
        optional(
            "workingSets",
            Shape.unsigned().orList(),
            "The working set of each process, in frames."));
  }
}
