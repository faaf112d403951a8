package pagewalk.machine.mmu;

/** How an access ends. */
public enum Outcome {
  OK,
  /** The page is not mapped. */
  SEGFAULT,
  /** The page is mapped, and the operation is not allowed on it. */
  PROTECTION_FAULT,
  /** The access is allowed, and the page is on disk. */
  PAGE_FAULT
}
