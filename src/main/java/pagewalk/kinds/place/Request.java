package pagewalk.kinds.place;

/**
 * One step: a process arrives or leaves, or the waste is measured. {@code size} is after rounding.
 */
record Request(Type type, String name, long wanted, long size) {
  /** What a step can be. */
  enum Type {
    ARRIVE,
    LEAVE,
    MEASURE
  }
}
