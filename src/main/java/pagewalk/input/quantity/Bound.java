package pagewalk.input.quantity;

/** The side of a value on which an answer says that the truth lies. */
public enum Bound {
  EXACTLY(""),
  AT_MOST("at most "),
  AT_LEAST("at least "),
  BELOW("below "),
  ABOVE("above ");

  private final String words;

  Bound(String words) {
    this.words = words;
  }

  /** What stands before the value. */
  public String words() {
    return words;
  }

  /** The same side, with the value itself allowed. */
  public Bound inclusive() {
    return this == BELOW ? AT_MOST : this == ABOVE ? AT_LEAST : this;
  }

  Bound reversed() {
    return switch (this) {
      case EXACTLY -> EXACTLY;
      case AT_MOST -> AT_LEAST;
      case AT_LEAST -> AT_MOST;
      case BELOW -> ABOVE;
      case ABOVE -> BELOW;
    };
  }
}
