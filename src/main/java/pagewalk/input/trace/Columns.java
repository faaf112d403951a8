package pagewalk.input.trace;

import pagewalk.text.Text;

/**
 * The format of a table's rows. One field holds the page or address, and others may hold the access
 * type and the process. Fields count from 0, and {@link #NONE} means no such field.
 *
 * @param delimiter a space means any run of blanks
 * @param least how many fields a row must have
 * @param prefixed whether addresses need 0x, so that a size is not mistaken for a missing address
 */
record Columns(
    char delimiter,
    int least,
    int most,
    ValueColumn number,
    boolean prefixed,
    int access,
    AccessCode code,
    ValueColumn process)
    implements LineFormat {
  static final int NONE = -1;

  @Override
  public boolean read(TraceLine line, Target target) {
    long value = 0;
    long owner = 0;
    AccessType found = AccessType.READ;
    int field = 0;
    do {
      line.skipBlanks(delimiter != '\t');
      boolean quoted = line.take('"');
      if (field == number.index()) {
        value = readValue(line, number, quoted);
      } else if (field == access) {
        found = code.read(line);
        endField(line, quoted);
      } else if (field == process.index()) {
        owner = readValue(line, process, quoted);
      } else {
        skipField(line, quoted);
      }
      field++;
    } while (nextField(line));
    if (field < least || field > most) {
      int wanted = most == Integer.MAX_VALUE ? least : most;
      throw line.expected(Text.count(wanted, "field") + ", not " + field);
    }
    target.add(owner, value, 1, found);
    return true;
  }

  private long readValue(TraceLine line, ValueColumn column, boolean quoted) {
    int start = line.position();
    if (column.hasNames()) {
      skipField(line, quoted);
      return column.numberOf(line.since(start).replace('"', ' ').replace('\u00A0', ' ').strip());
    }
    boolean hex = column.radix() == 16 || line.isAtHexPrefix();
    long value = line.number(column.radix());
    // Where commas separate the fields, the decimal mark is a point, so these commas mark
    // thousands.
    if (quoted && delimiter == ',' && line.peek() == ',' && !hex && column.radix() == 10) {
      value = withThousands(line, value, start);
    }
    if (prefixed && !hex && value != 0 && column.index() == number.index()) {
      throw line.expected("an address with 0x, as on the other lines");
    }
    line.take(':');
    // A size may follow a hex address. After a decimal, the comma may mark thousands.
    if (hex && delimiter == ' ' && line.take(',') && !atDelimiter(line)) {
      line.number(10);
    }
    try {
      endField(line, quoted);
    } catch (BadLine e) {
      line.backTo(start);
      throw line.isAtGrouped() ? line.expected(TraceLine.UNGROUPED) : e;
    }
    return value;
  }

  private static long withThousands(TraceLine line, long first, int start) {
    long value = first;
    boolean grouped = first > 0 && line.position() - start <= 3;
    while (line.take(',')) {
      int from = line.position();
      long group = line.number(10);
      if (!grouped || line.position() - from != 3 || value >= Long.MAX_VALUE / 1000) {
        throw line.expected("one value in a field");
      }
      value = 1000 * value + group;
    }
    return value;
  }

  private boolean nextField(TraceLine line) {
    if (delimiter == ' ') {
      line.skipBlanks(true);
      return !line.isOver() && !line.isComment();
    }
    // A trailing delimiter does not start another field.
    return line.take(delimiter) && !line.isOver();
  }

  private boolean atDelimiter(TraceLine line) {
    return line.isOver() || line.peek() == delimiter || (delimiter == ' ' && line.peek() == '\t');
  }

  private void endField(TraceLine line, boolean quoted) {
    boolean closed = !quoted || line.take('"');
    if (delimiter != ' ') {
      line.skipBlanks(delimiter != '\t');
    }
    if (!closed || !atDelimiter(line)) {
      throw line.expected("one value in a field");
    }
  }

  private void skipField(TraceLine line, boolean quoted) {
    if (!quoted) {
      line.skipTo(delimiter, delimiter == ' ' ? '\t' : delimiter);
      return;
    }
    boolean inside = true;
    while (!line.isOver() && (inside || !atDelimiter(line))) {
      inside ^= line.peek() == '"';
      line.skip();
    }
    if (inside) {
      throw line.expected("a closing quote");
    }
  }
}
