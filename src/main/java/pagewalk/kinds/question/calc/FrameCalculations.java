package pagewalk.kinds.question.calc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import pagewalk.input.quantity.Bound;
import pagewalk.puzzle.mistake.CalculationMistake;
import pagewalk.text.Text;

/** The named calculations of how many frames are needed, and how they are allocated. */
final class FrameCalculations {

  private FrameCalculations() {}

  static void minimumFrames(Worksheet sheet) {
    int operands = sheet.count(Given.OPERANDS, "An instruction's operands in memory", 0, 16);
    int indirect =
        sheet.has(Given.INDIRECT)
            ? sheet.count(Given.INDIRECT, "Pointers, in memory, followed to reach each", 0, 16)
            : 0;
    int span = sheet.flag(Given.STRADDLES, false) ? 2 : 1;
    sheet.remark(
        span == 2
            ? "The instruction, and each thing that it reads or writes, may cross a page boundary."
            : "Nothing crosses a page boundary.");
    double each = span;
    if (operands > 0 && indirect > 0) {
      sheet.wrongAnswer(
          (double) span * indirect,
          CalculationMistake.OPERAND_FORGOTTEN,
          "That reaches the pointers, but not the operand itself.");
      sheet.limit(Bound.AT_MOST);
      each =
          sheet.ask(
              "How many pages can one operand touch?",
              Unit.COUNT,
              span * (indirect + 1.0),
              "Each pointer, and the operand itself, may be on pages of its own.",
              "%s and the operand, on %s each:"
                  .formatted(Text.count(indirect, "pointer"), Text.count(span, "page")));
    }
    sheet.wrongAnswer(
        operands * each,
        CalculationMistake.INSTRUCTION_FORGOTTEN,
        "The instruction has to be in memory too.");
    sheet.limit(Bound.AT_LEAST);
    sheet.ask(
        "What is the fewest frames with which the instruction can always run?",
        Unit.COUNT,
        span + operands * each,
        "Every page that one instruction touches must be in memory at once.",
        "%s for the instruction + %s x %s for its operands"
            .formatted(span, operands, Unit.COUNT.show(each)));
  }

  static void shares(Worksheet sheet) {
    int frames = sheet.count(Given.FRAMES, "Frames to share out", 1, 1 << 24);
    List<Integer> sizes = sheet.counts(Given.SIZES, "Pages of each process", 1 << 24);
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
    int frames = sheet.count(Given.FRAMES, "Frames", 1, 1 << 24);
    List<Integer> sets = sheet.counts(Given.WORKING_SETS, "Working sets, in pages", frames);
    int all = sets.stream().mapToInt(Integer::intValue).sum();
    sheet.limit(Bound.AT_LEAST);
    double demand =
        sheet.ask(
            "How many frames do they need in all?",
            Unit.COUNT,
            all,
            "Add up the working sets.",
            sets.stream().map(String::valueOf).collect(Collectors.joining(" + ")));
    List<String> removals = new ArrayList<>();
    for (int set : sets.stream().sorted(Comparator.reverseOrder()).toList()) {
      if (demand > frames) {
        removals.add(
            "%s - %s = %s %s %s"
                .formatted(
                    Unit.COUNT.show(demand),
                    set,
                    Unit.COUNT.show(demand - set),
                    demand - set > frames ? ">" : "<=",
                    frames));
        demand -= set;
      }
    }
    sheet.limit(Bound.AT_LEAST);
    sheet.ask(
        "What is the fewest processes to swap out, so that the rest do not thrash?",
        Unit.COUNT,
        removals.size(),
        "Take out the largest first, until the rest fit.",
        removals.isEmpty()
            ? "%s <= %s, so they all fit:".formatted(Unit.COUNT.show(demand), frames)
            : "Largest first: %s. So:".formatted(String.join("; ", removals)));
  }
}
