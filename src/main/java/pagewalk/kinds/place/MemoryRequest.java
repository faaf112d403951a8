package pagewalk.kinds.place;

/**
 * One step: a process arrives or leaves, or the waste is measured. {@code size} is after rounding.
 */
record MemoryRequest(Type type, String name, long wanted, long size) {
  /** What a step can be. */
  enum Type {
    ARRIVE,
    LEAVE,
    MEASURE
  }

  String words() {
    return switch (type) {
      case ARRIVE -> name + " needs " + wanted;
      case LEAVE -> name + " leaves";
      case MEASURE -> "measure";
    };
  }
}
