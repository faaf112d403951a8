package pagewalk.input.trace;

/** The output of {@code valgrind --tool=lackey --trace-mem=yes}: " S 1ffefffd78,8". */
final class Lackey implements LineFormat {
  /** How valgrind starts its own messages. */
  private static final String[] VALGRIND = {"==", "--", "**"};

  @Override
  public boolean read(TraceLine line, Target target) {
    int letter = line.peek();
    if ((letter == '=' || letter == '-' || letter == '*') && line.takeAny(VALGRIND)) {
      return false;
    }
    // M (modify) loads and stores one address, which counts as a write for paging.
    AccessType access =
        switch (letter) {
          case 'I' -> AccessType.FETCH;
          case 'L' -> AccessType.READ;
          case 'S', 'M' -> AccessType.WRITE;
          default -> throw bad();
        };
    line.skip();
    if (!line.take(' ') && !line.take('\t')) {
      throw bad();
    }
    line.skipBlanks(true);
    long address = line.number(16);
    if (!line.take(',')) {
      throw bad();
    }
    long bytes = line.number(10);
    line.skipBlanks(true);
    if (!line.isOver()) {
      throw bad();
    }
    target.add(0, address, bytes, access);
    return true;
  }

  private static BadLine bad() {
    return new BadLine(
        "expected I, L, S or M, an address and a size. Valgrind's --log-file keeps the program's"
            + " own output out");
  }
}
