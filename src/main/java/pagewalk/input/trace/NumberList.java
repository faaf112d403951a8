package pagewalk.input.trace;

import org.jspecify.annotations.Nullable;

/**
 * Numbers, each perhaps with a use before or after it: "7", "0041f7a0 R", "w 0x41f7a0", "4 1w 2".
 *
 * @param single whether a line holds just one, so that a second is an error and not a reference
 * @param dashed whether a dash, an arrow, a slash or a bar may part them too
 */
record NumberList(int radix, boolean single, boolean dashed) implements LineFormat {
  @Override
  public boolean read(TraceLine line, Target target) {
    Use before = use(line);
    boolean usesLead = before != null;
    do {
      line.skipSeparators();
      boolean quoted = line.take('"');
      long number = line.number(radix);
      if (quoted && !line.take('"')) {
        throw line.expected("one number between the quotes");
      }
      boolean joined = line.letters() > 0;
      line.skipSeparators();
      Use use = usesLead ? before : use(line);
      if (joined && use == null) {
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
      target.add(0, number, 1, use == null ? Use.READ : use);
      before = usesLead ? use(line) : null;
    } while (before != null || (!line.isOver() && !line.isComment()));
    return true;
  }

  /** Null if none comes next. A CSV file may have it in quotes. */
  private static @Nullable Use use(TraceLine line) {
    if (line.peek() != '"') {
      return Use.read(line);
    }
    int start = line.position();
    line.skip();
    Use use = Use.read(line);
    if (use != null && line.take('"')) {
      return use;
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
