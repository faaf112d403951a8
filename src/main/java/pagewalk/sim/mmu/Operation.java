package pagewalk.sim.mmu;

/** What an access does, and so which permission it needs. */
public enum Operation {
  READ('r'),
  WRITE('w'),
  EXECUTE('x');

  private final char letter;

  Operation(char letter) {
    this.letter = letter;
  }

  /** Its letter in a protection string such as "r-x". */
  public char letter() {
    return letter;
  }
}
