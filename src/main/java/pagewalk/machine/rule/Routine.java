package pagewalk.machine.rule;

import java.util.List;

/**
 * A hook or the evict terms, as operations on registers. It has no jumps, so its work is bounded.
 */
final class Routine {
  /** Puts an operator's result for two registers into a third. */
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
