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
  /** Above the last level, the entry maps a page and not a table. */
  LARGE
}
