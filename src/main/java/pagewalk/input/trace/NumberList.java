package pagewalk.input.trace;

import org.jspecify.annotations.Nullable;

/**
 * Numbers, each perhaps with an access type before or after it: "7", "0041f7a0 R", "w 0x41f7a0", "4
 * 1w 2".
 *
 * @param single whether a line holds just one, so that a second is an error and not a reference
 * @param dashed whether a dash, an arrow, a slash or a bar may also separate them
 */
record NumberList(int radix, boolean single, boolean dashed) implements LineFormat {
  @Override
  public boolean read(TraceLine line, Target target) {
    AccessType before = access(line);
    boolean typeFirst = before != null;
    do {
      line.skipSeparators();
      boolean quoted = line.take('"');
      long number = line.number(radix);
      if (quoted && !line.take('"')) {
        throw line.expected("one number between the quotes");
      }
      boolean joined = line.letters() > 0;
      line.skipSeparators();
      AccessType access = typeFirst ? before : access(line);
      if (joined && access == null) {
        throw line.expected("a whole number, perhaps with R or W");
      }
      line.skipSeparators();
      if (dashed && (line.take("->") || line.take('-') || line.take('/') || line.take('|'))) {
        line.skipSeparators();
      } else if (line.peek() == '-') {
        throw line.expected("a whole number");
      }
      if (single && !line.isOver() && !line.isComment()) {
        throw line.expected("one number on a line, perhaps with R or W");
      }
      target.add(0, number, 1, access == null ? AccessType.READ : access);
      before = typeFirst ? access(line) : null;
    } while (before != null || (!line.isOver() && !line.isComment()));
    return true;
  }

  /** The access type that comes next, perhaps in quotes, or null. */
  private static @Nullable AccessType access(TraceLine line) {
    if (line.peek() != '"') {
      return AccessType.read(line);
    }
    int start = line.position();
    line.skip();
    AccessType access = AccessType.read(line);
    if (access != null && line.take('"')) {
      return access;
    }
    line.backTo(start);
    return null;
  }

  @Override
  public boolean takesBareDecimals() {
    return radix == 10;
  }

  @Override
  public boolean isList() {
    return !single;
  }
}
