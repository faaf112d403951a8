package pagewalk.input.trace;

import org.jspecify.annotations.Nullable;

/** The type of a memory access. */
enum AccessType {
  READ("r", "read", "l", "load", "ld", "rd", "get"),
  WRITE("w", "write", "s", "store", "st", "wr", "m", "modify", "set", "put"),
  FETCH("i", "x", "fetch", "ifetch", "exec", "execute", "instr"),
  /** Dinero's records 3 and 4, which are not references. */
  ESCAPE;

  private static final AccessType[] ALL = values();

  @SuppressWarnings(
      "ImmutableEnumChecker") // Never modified. Iterating over an array allocates nothing.
  private final String[] words;

  AccessType(String... words) {
    this.words = words;
  }

  /** Consumes and returns the access type at the cursor, in any letter case, or returns null. */
  static @Nullable AccessType read(TraceLine line) {
    int length = line.letters();
    for (int i = 0; length > 0 && i < ALL.length; i++) {
      for (String word : ALL[i].words) {
        if (word.length() == length && line.take(word)) {
          return ALL[i];
        }
      }
    }
    return null;
  }
}
