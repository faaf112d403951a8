package pagewalk.trace.file;

import pagewalk.text.Text;

/**
 * A row of CSV, of which one field holds the number and another may hold the use. Fields count from
 * 0.
 *
 * @param delimiter a space stands for any run of blanks
 * @param use {@link #NONE} if every row is a read
 * @param flag whether that field says yes or no to "is it a write?"
 */
record Columns(char delimiter, int fields, int number, int radix, int use, boolean flag)
    implements LineFormat {
  static final int NONE = -1;

  @Override
  public boolean read(Line line, Target target) {
    long value = 0;
    Use found = Use.READ;
    int field = 0;
    do {
      line.skipBlanks(delimiter != '\t');
      boolean quoted = line.take('"');
      if (field == number) {
        value = line.number(radix);
        endField(line, quoted);
      } else if (field == use) {
        found = readUse(line, flag);
        endField(line, quoted);
      } else {
        skipField(line, quoted);
      }
      field++;
    } while (nextField(line));
    if (field <= Math.max(number, use) || field > fields) {
      throw line.expected(Text.count(fields, "field") + ", not " + field);
    }
    target.add(value, 1, found);
    return true;
  }

  /** Block traces give SCSI's codes, 28 and 2a. */
  static Use readUse(Line line, boolean flag) {
    if (flag) {
      if (line.take('1') || line.take("true") || line.take("yes")) {
        return Use.WRITE;
      }
      if (line.take('0') || line.take("false") || line.take("no")) {
        return Use.READ;
      }
    }
    Use use = line.take("28") ? Use.READ : line.take("2a") ? Use.WRITE : Use.read(line);
    if (use == null) {
      throw line.expected(flag ? "0 or 1 for the write" : "R or W for the operation");
    }
    return use;
  }

  private boolean nextField(Line line) {
    if (delimiter == ' ') {
      line.skipBlanks(true);
      return !line.isOver();
    }
    // A delimiter at the very end starts no field that is needed.
    return line.take(delimiter) && !line.isOver();
  }

  private boolean atDelimiter(Line line) {
    return line.isOver() || line.peek() == delimiter || (delimiter == ' ' && line.peek() == '\t');
  }

  private void endField(Line line, boolean quoted) {
    boolean closed = !quoted || line.take('"');
    if (delimiter != ' ') {
      line.skipBlanks(delimiter != '\t');
    }
    if (!closed || !atDelimiter(line)) {
      throw line.expected("one value in a field");
    }
  }

  private void skipField(Line line, boolean quoted) {
    boolean inside = quoted;
    while (!line.isOver() && (inside || !atDelimiter(line))) {
      inside ^= quoted && line.peek() == '"';
      line.skip();
    }
    if (inside) {
      throw line.expected("a closing quote");
    }
  }
}
