package pagewalk.machine.mmu;

/** The meaning of a valid bit of 1, on which textbooks differ. */
public enum ValidBit {
  /** The page is in the address space, and a present bit says whether it is in memory. */
  MAPPED,
  /**
   * The page is in memory. If the bit is 0, the rest of the entry is meaningless and any access is
   * a page fault.
   */
  IN_MEMORY;

  /** The fault that a valid bit of 0 causes. */
  public Outcome fault() {
    return this == MAPPED ? Outcome.SEGFAULT : Outcome.PAGE_FAULT;
  }
}
