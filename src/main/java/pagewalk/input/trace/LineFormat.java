package pagewalk.input.trace;

/** One way of writing references, a line at a time. */
interface LineFormat {
  /** Takes the numbers that a line holds. */
  interface Target {
    /** For trying a line without counting it. */
    Target NOWHERE = (process, number, bytes, access) -> {};

    /** Where the trace does not say, the process is 0 and the access is to 1 byte. */
    void add(long process, long number, long bytes, AccessType access);
  }

  /**
   * Reads a line that is not blank, from its first visible character. False means that it is not
   * part of the trace.
   *
   * @throws BadLine if it is not in this format
   */
  boolean read(TraceLine line, Target target);

  /** Whether a line of decimal digits alone is a read of that number, so needs no closer look. */
  default boolean takesBareDecimals() {
    return false;
  }

  /** Whether a line may be cut between any two numbers. */
  default boolean isList() {
    return false;
  }
}
