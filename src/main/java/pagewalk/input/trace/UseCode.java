package pagewalk.input.trace;

import org.jspecify.annotations.Nullable;

/** How a column says what each reference does. Words such as R and W are read in all of them. */
enum UseCode {
  /** Words, and SCSI's codes 28 and 2a, which block traces give. */
  WORD("R or W for the operation"),
  /** Yes or no to "is it a write?" */
  FLAG("0 or 1 for the write"),
  /** Dinero's labels. */
  LABEL("0 for a read, 1 for a write or 2 for a fetch");

  private static final Use[] LABELS = {Use.READ, Use.WRITE, Use.FETCH, Use.ESCAPE, Use.ESCAPE};

  private final String expected;

  UseCode(String expected) {
    this.expected = expected;
  }

  Use read(TraceLine line) {
    Use use = take(line, true);
    if (use == null) {
      throw line.expected(expected);
    }
    return use;
  }

  boolean reads(String field) {
    return whole(field, true) != null;
  }

  @Nullable Use whole(String field, boolean scsi) {
    TraceLine line = TraceLine.of(field);
    Use use = take(line, scsi);
    return line.isOver() ? use : null;
  }

  private @Nullable Use take(TraceLine line, boolean scsi) {
    int digit = line.peek() - '0';
    if (digit >= 0 && digit < (this == LABEL ? LABELS.length : this == FLAG ? 2 : 0)) {
      line.skip();
      line.skipZeroFraction();
      return LABELS[digit];
    }
    if (this == FLAG && (line.take("true") || line.take("yes") || line.take("y"))) {
      return Use.WRITE;
    }
    if (this == FLAG && (line.take("false") || line.take("no") || line.take("n"))) {
      return Use.READ;
    }
    if (scsi && digit == 2) {
      return line.take("28") ? Use.READ : line.take("2a") ? Use.WRITE : null;
    }
    return Use.read(line);
  }
}
