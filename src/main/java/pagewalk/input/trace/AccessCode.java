package pagewalk.input.trace;

import org.jspecify.annotations.Nullable;

/** The ways that a column can encode the access type. All accept words such as R and W. */
enum AccessCode {
  /** Words, and SCSI's codes 28 and 2a, which block traces give. */
  WORD("R or W for the operation"),
  /** A flag that is set for a write. */
  FLAG("0 or 1 for the write"),
  /** The numeric labels of the Dinero cache simulator's trace format. */
  LABEL("0 for a read, 1 for a write or 2 for a fetch");

  private static final AccessType[] LABELS = {
    AccessType.READ, AccessType.WRITE, AccessType.FETCH, AccessType.ESCAPE, AccessType.ESCAPE
  };

  private final String expected;

  AccessCode(String expected) {
    this.expected = expected;
  }

  AccessType read(TraceLine line) {
    AccessType access = take(line, true);
    if (access == null) {
      throw line.expected(expected);
    }
    return access;
  }

  boolean reads(String field) {
    return whole(field, true) != null;
  }

  @Nullable AccessType whole(String field, boolean scsi) {
    TraceLine line = TraceLine.of(field);
    AccessType access = take(line, scsi);
    return line.isOver() ? access : null;
  }

  private @Nullable AccessType take(TraceLine line, boolean scsi) {
    int digit = line.peek() - '0';
    if (digit >= 0 && digit < (this == LABEL ? LABELS.length : this == FLAG ? 2 : 0)) {
      line.skip();
      line.skipZeroFraction();
      return LABELS[digit];
    }
    if (this == FLAG && (line.take("true") || line.take("yes") || line.take("y"))) {
      return AccessType.WRITE;
    }
    if (this == FLAG && (line.take("false") || line.take("no") || line.take("n"))) {
      return AccessType.READ;
    }
    if (scsi && digit == 2) {
      return line.take("28") ? AccessType.READ : line.take("2a") ? AccessType.WRITE : null;
    }
    return AccessType.read(line);
  }
}
