package pagewalk.machine.mmu;

/** What one bit of a raw entry can mean. */
public enum EntryFlag {
  VALID,
  /** Whether a valid page is in memory, in a layout that has a bit for each. */
  PRESENT,
  READ,
  WRITE,
  EXECUTE,
  READ_ONLY,
  NO_EXECUTE,
  USER,
  GLOBAL,
  ACCESSED,
  DIRTY,
  /** Set above the last level, this means that the entry maps a page rather than a table. */
  LARGE
}
