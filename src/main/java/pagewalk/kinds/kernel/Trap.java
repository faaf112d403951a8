package pagewalk.kinds.kernel;

import pagewalk.machine.mmu.Operation;
import pagewalk.machine.mmu.Outcome;
import pagewalk.machine.mmu.Slot;

/**
 * Why the handler was called.
 *
 * @param outcome what the MMU said
 * @param need what the system's own records make of that
 * @param old what the process means by the page as it traps
 */
record Trap(int pid, Instruction.Operand operand, Outcome outcome, Need need, FrameContent old) {
  /** The remedies. */
  enum Need {
    KILL,
    LOAD,
    COPY,
    MAP,
    RECLAIM,
    ALLOW
  }

  static Trap of(Memory memory, int pid, Instruction.Operand operand) {
    Outcome outcome = memory.mmu().translate(operand.access(pid)).outcome();
    Page page = operand.page();
    FrameContent content = memory.content(pid, page);
    Need need;
    if (outcome == Outcome.SEGFAULT || !operand.operation().isAllowedBy(page.protection())) {
      need = Need.KILL;
    } else if (outcome == Outcome.PROTECTION_FAULT) {
      need = operand.operation().isAllowedBy(memory.rights(pid, page)) ? Need.ALLOW : Need.COPY;
    } else {
      need =
          memory
              .frameOf(content)
              .map(frame -> memory.frame(frame).free() ? Need.RECLAIM : Need.MAP)
              .orElse(Need.LOAD);
    }
    return new Trap(pid, operand, outcome, need, content);
  }

  Page page() {
    return operand.page();
  }

  Slot slot() {
    return page().slot(pid);
  }

  /** What the process has to be given. */
  FrameContent wanted() {
    return need == Need.COPY ? FrameContent.copy(page(), pid) : old;
  }

  boolean needsFrame() {
    return need == Need.LOAD || need == Need.COPY;
  }

  boolean isWrite() {
    return operand.operation() == Operation.WRITE;
  }
}
