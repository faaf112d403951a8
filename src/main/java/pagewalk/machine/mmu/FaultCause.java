package pagewalk.machine.mmu;

/** The check that stops an access in a table of raw entries. */
public enum FaultCause {
  /** The address's unused bits do not all copy its top bit. */
  NOT_CANONICAL,
  NOT_VALID,
  RESERVED_BITS,
  WRITE_WITHOUT_READ,
  POINTER_AT_LAST_LEVEL,
  /** A large page does not start at a multiple of its size. */
  MISALIGNED,
  OUTSIDE_MEMORY,
  /** User mode accessed a kernel page. */
  KERNEL_PAGE,
  /** The kernel accessed a user page, on hardware that forbids that. */
  USER_PAGE,
  NO_PERMISSION,
  NOT_PRESENT
}
