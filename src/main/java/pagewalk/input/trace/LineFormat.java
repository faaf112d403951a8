package pagewalk.input.trace;

/** One way of writing references, a line at a time. */
interface LineFormat {
  /** Receives the references that are read from a line. */
  interface Target {
    /** Discards references, so that a line can be checked without being counted. */
    Target NOWHERE = (process, number, bytes, access) -> {};

    /** Adds a reference. If the trace omits them, the process is 0 and the size is 1 byte. */
    void add(long process, long number, long bytes, AccessType access);
  }

  /**
   * Reads a line that is not blank, from its first visible character. False means that it is not
   * part of the trace.
   *
   * @throws BadLine if it is not in this format
   */
  boolean read(TraceLine line, Target target);

  /** Whether a line of only decimal digits is a read of that number, so needs no full parse. */
  default boolean takesBareDecimals() {
    return false;
  }

  /** Whether a line may be cut between any two numbers. */
  default boolean isList() {
    return false;
  }
}
