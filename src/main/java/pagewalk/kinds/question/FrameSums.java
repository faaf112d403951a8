package pagewalk.kinds.question;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import pagewalk.input.json.Node;
import pagewalk.input.quantity.Bound;
import pagewalk.kinds.common.CommonFields;
import pagewalk.puzzle.mistake.SumMistake;
import pagewalk.text.Text;

/** Lists the sums about frames and faults, and works those about how many frames are needed. */
final class FrameSums {
  static final List<Sum> SUMS =
      List.of(
          new Sum("faults", FaultSums::faults),
          new Sum("stack-distances", FaultSums::stackDistances),
          new Sum("fault-bounds", FaultSums::bounds),
          new Sum("working-set", FaultSums::workingSet),
          new Sum("array-order", ArraySum::work),
          new Sum("minimum-frames", FrameSums::minimumFrames),
          new Sum("shares", FrameSums::shares),
          new Sum("load", FrameSums::load));

  private FrameSums() {}

  static List<Node> several(Node node) {
    List<Node> items = CommonFields.oneOrMore(node);
    if (items.isEmpty() || items.size() > 8) {
      throw node.error("give from 1 to 8 of these");
    }
    return items;
  }

  static void minimumFrames(Worksheet sheet) {
    int operands = sheet.count("operands", "An instruction's operands in memory", 0, 16);
    int indirect =
        sheet.optional("indirect").isPresent()
            ? sheet.count("indirect", "Pointers followed to reach each", 0, 16)
            : 0;
    int span = sheet.optional("straddles").map(Node::bool).orElse(false) ? 2 : 1;
    sheet.remark(
        span == 2
            ? "The instruction, and each thing that it reads or writes, may cross a page boundary."
            : "Nothing crosses a page boundary.");
    double each = span;
    if (operands > 0 && indirect > 0) {
      sheet.wrongAnswer(
          (double) span * indirect,
          SumMistake.OPERAND_FORGOTTEN,
          "That reaches the pointers, but not the operand itself.");
      sheet.limit(Bound.AT_MOST);
      each =
          sheet.ask(
              "How many pages can one operand touch?",
              Unit.COUNT,
              span * (indirect + 1.0),
              "Each pointer, and the operand itself, may be on pages of its own.",
              Text.count(indirect, "pointer")
                  + " and the operand, on "
                  + Text.count(span, "page")
                  + " each:");
    }
    sheet.wrongAnswer(
        operands * each,
        SumMistake.INSTRUCTION_FORGOTTEN,
        "The instruction has to be in memory too.");
    sheet.limit(Bound.AT_LEAST);
    sheet.ask(
        "What is the fewest frames with which the instruction can always run?",
        Unit.COUNT,
        span + operands * each,
        "Every page that one instruction touches must be in memory at once.",
        span
            + " for the instruction + "
            + operands
            + " x "
            + Unit.COUNT.show(each)
            + " for its operands");
  }

  static void shares(Worksheet sheet) {
    int frames = sheet.count("frames", "Frames to share out", 1, 1 << 24);
    List<Integer> sizes =
        several(sheet.node("sizes")).stream().map(node -> node.integer(1, 1 << 24)).toList();
    sheet.show(
        "Pages of each process", Text.list(sizes.stream().map(String::valueOf).toList(), "and"));
    sheet.remark("Shares are rounded down.");
    long all = sizes.stream().mapToLong(Integer::longValue).sum();
    sheet.ask(
        "How many frames is an equal share?",
        Unit.COUNT,
        Math.floorDiv(frames, sizes.size()),
        "Divide by the number of processes.",
        frames + " / " + sizes.size() + ", rounded down:");
    for (int size : List.of(Collections.min(sizes), Collections.max(sizes))) {
      sheet.ask(
          "And a proportional share, for the process of " + size + " pages?",
          Unit.COUNT,
          (double) Math.floorDiv((long) frames * size, all),
          "Its share of the frames is its share of all the pages.",
          frames + " x " + size + " / " + all + ", rounded down:");
    }
  }

  static void load(Worksheet sheet) {
    int frames = sheet.count("frames", "Frames", 1, 1 << 24);
    List<Integer> sets =
        several(sheet.node("workingSets")).stream().map(node -> node.integer(1, frames)).toList();
    sheet.show(
        "Working sets, in pages", Text.list(sets.stream().map(String::valueOf).toList(), "and"));
    int all = sets.stream().mapToInt(Integer::intValue).sum();
    sheet.limit(Bound.AT_LEAST);
    double demand =
        sheet.ask(
            "How many frames do they need in all?",
            Unit.COUNT,
            all,
            "Add up the working sets.",
            sets.stream().map(String::valueOf).collect(Collectors.joining(" + ")));
    int out = 0;
    for (int set : sets.stream().sorted(Comparator.reverseOrder()).toList()) {
      out += demand > frames ? 1 : 0;
      demand -= demand > frames ? set : 0;
      sheet.limit(Bound.AT_LEAST);
    }
    sheet.ask(
        "What is the fewest processes to swap out, so that the rest do not thrash?",
        Unit.COUNT,
        out,
        "Take out the largest first, until the rest fit.",
        "Largest first, until " + Unit.COUNT.show(demand) + " are needed:");
  }
}
