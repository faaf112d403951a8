package pagewalk.input.quantity;

/** Whether an answer gives an exact value, an upper bound or a lower bound. */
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

  /** Returns the words that go before the value, such as "at most ". */
  public String words() {
    return words;
  }

  /** Returns the non-strict form of this bound: BELOW becomes AT_MOST, for example. */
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
