package pagewalk.machine.mmu;

/** The check that stops an access in a table of raw entries. */
public enum FaultCause {
  /** The address's unused bits do not all copy its top bit. */
  NOT_CANONICAL(Outcome.SEGFAULT),
  NOT_VALID(Outcome.SEGFAULT),
  RESERVED_BITS(Outcome.SEGFAULT),
  WRITE_WITHOUT_READ(Outcome.SEGFAULT),
  POINTER_AT_LAST_LEVEL(Outcome.SEGFAULT),
  /** A large page does not start at a multiple of its size. */
  MISALIGNED(Outcome.SEGFAULT),
  OUTSIDE_MEMORY(Outcome.SEGFAULT),
  /** User mode accessed a kernel page. */
  KERNEL_PAGE(Outcome.PROTECTION_FAULT),
  /** The kernel accessed a user page, on hardware that forbids that. */
  USER_PAGE(Outcome.PROTECTION_FAULT),
  NO_PERMISSION(Outcome.PROTECTION_FAULT),
  NOT_PRESENT(Outcome.PAGE_FAULT);

  private final Outcome outcome;

  FaultCause(Outcome outcome) {
    this.outcome = outcome;
  }

  public Outcome outcome() {
    return outcome;
  }
}
