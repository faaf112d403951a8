package pagewalk.machine.mmu;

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

  /** Whether a protection string such as "r-x" has its letter. */
  public boolean isAllowedBy(String protection) {
    return protection.indexOf(letter) >= 0;
  }

  /** The operation that "w" or "write" names; anything but a write or a fetch is a read. */
  public static Operation named(String word) {
    return switch (word) {
      case "w", "write" -> WRITE;
      case "x", "execute" -> EXECUTE;
      default -> READ;
    };
  }
}
