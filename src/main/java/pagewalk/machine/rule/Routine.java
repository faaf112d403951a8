package pagewalk.machine.rule;

import java.util.List;

/**
 * The compiled code of one event handler, such as {@code on hit}, or of a rule's evict terms. It
 * has no jumps, so its work is bounded.
 */
final class Routine {
  /**
   * Applies the operator to the registers {@code left} and {@code right}, and stores the value in
   * {@code result}.
   */
  record Instruction(Operator operator, int left, int right, int result) {}

  private final Instruction[] instructions;
  private final boolean readsNow;

  Routine(List<Instruction> instructions) {
    this.instructions = instructions.toArray(Instruction[]::new);
    readsNow =
        instructions.stream()
            .anyMatch(
                each -> each.left() == Fact.NOW.register || each.right() == Fact.NOW.register);
  }

  boolean isEmpty() {
    return instructions.length == 0;
  }

  /** Whether the routine reads the time, so that its results can change for an unchanged page. */
  boolean readsNow() {
    return readsNow;
  }

  void run(long[] registers) {
    for (Instruction each : instructions) {
      registers[each.result()] =
          each.operator().apply(registers[each.left()], registers[each.right()]);
    }
  }
}
