package pagewalk.input.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.regex.Pattern;

/** A cursor in one line of bytes. Reading it allocates nothing, unless the line is bad. */
final class TraceLine {
  static final String UNGROUPED =
      "a whole number with no marks between its thousands. Save the numbers without them";

  private static final Pattern GROUPED =
      Pattern.compile("[1-9]\\d{0,2}[,.' \u00A0\u202F]\\d{3}(?!\\w)");
  private static final byte[] DIGITS = digitValues();
  private static final String[] TOTALS = {"totals", "total", "subtotal", "grand total"};
  private static final String[] FIGURES = {"summe", "sum", "count", "average", "mean", "gesamt"};

  private static final String[] SPREADSHEET_ERRORS =
      "#n/a #ref! #div/0! #value! #name? #num! #null!".split(" ", -1);

  private byte[] bytes = new byte[0];
  private int at;
  private int end;

  private static byte[] digitValues() {
    byte[] digits = new byte[256];
    for (int c = 0; c < digits.length; c++) {
      digits[c] = (byte) (c < 0x80 && Character.digit(c, 16) >= 0 ? Character.digit(c, 16) : 99);
    }
    return digits;
  }

  static TraceLine of(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    return new TraceLine().over(bytes, 0, bytes.length);
  }

  TraceLine over(byte[] text, int from, int to) {
    bytes = text;
    at = from;
    end = to;
    return this;
  }

  boolean isOver() {
    return at == end;
  }

  /** The next byte, or 0 at the end. */
  int peek() {
    return at < end ? bytes[at] & 0xFF : 0;
  }

  /** Whether a comment or Markdown fence starts here. Spreadsheet errors such as #N/A are data. */
  boolean isComment() {
    if (peek() != '#') {
      return peek() == '`' && at + 2 < end && bytes[at + 1] == '`' && bytes[at + 2] == '`';
    }
    int start = at;
    boolean error = takeAny(SPREADSHEET_ERRORS);
    at = start;
    return !error;
  }

  /**
   * Whether this line is a spreadsheet's total, and so no reference.
   *
   * @param others whether sums, counts and averages are meant too
   */
  boolean isSummary(boolean others) {
    int start = at;
    skipSeparators();
    take('"');
    boolean found =
        letters() >= 3
            && (takeAny(TOTALS) || (others && takeAny(FIGURES)))
            && (isOver() || " \t,;|:=\"".indexOf(peek()) >= 0);
    at = start;
    return found;
  }

  boolean takeAny(String[] words) {
    for (String word : words) {
      if (take(word)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the line starts with three or more letters that are not an access type. */
  boolean startsWithWord() {
    skipSeparators();
    take('"');
    return letters() >= 3 && AccessType.read(this) == null;
  }

  int position() {
    return at;
  }

  void backTo(int position) {
    at = position;
  }

  /** The text from an earlier position to this one. */
  String since(int start) {
    return new String(bytes, start, at - start, UTF_8);
  }

  boolean isAtHexPrefix() {
    return at + 1 < end && bytes[at] == '0' && (bytes[at + 1] | 0x20) == 'x';
  }

  void skip() {
    at++;
  }

  /** Advances to the first occurrence of either character, or to the end of the line. */
  void skipTo(char one, char other) {
    int stop = at;
    while (stop < end && bytes[stop] != one && bytes[stop] != other) {
      stop++;
    }
    at = stop;
  }

  /** Skips spaces, including no-break spaces, and also tabs if {@code tabs} is set. */
  void skipBlanks(boolean tabs) {
    // Bytes are signed, so non-ASCII bytes also pass the comparison with ' '.
    while (at < end && bytes[at] <= ' ' && isBlank(tabs)) {
      at++;
    }
  }

  private boolean isBlank(boolean tabs) {
    int c = peek();
    return c == ' '
        || c == 0xA0
        || (tabs && c == '\t')
        || (c == 0xC2 && at + 1 < end && bytes[at + 1] == (byte) 0xA0);
  }

  /** Steps over whatever may separate two numbers. */
  void skipSeparators() {
    skipBlanks(true);
    while (take(',') || take(';')) {
      skipBlanks(true);
    }
  }

  boolean take(char c) {
    boolean found = peek() == c;
    at += found ? 1 : 0;
    return found;
  }

  /** Steps over this lower-case text, if it comes next in either case. */
  boolean take(String word) {
    for (int i = 0; i < word.length(); i++) {
      int c = at + i < end ? bytes[at + i] : 0;
      if ((c >= 'A' && c <= 'Z' ? c | 0x20 : c) != word.charAt(i)) {
        return false;
      }
    }
    at += word.length();
    return true;
  }

  /** How many letters come next. */
  int letters() {
    int stop = at;
    while (stop < end && (bytes[stop] | 0x20) >= 'a' && (bytes[stop] | 0x20) <= 'z') {
      stop++;
    }
    return stop - at;
  }

  /** Reads up to 64 bits, unsigned. After 0x they are hex, whatever the radix. */
  long number(int radix) {
    int start = at;
    boolean prefixed = isAtHexPrefix();
    boolean hex = prefixed || radix == 16;
    at += prefixed ? 2 : 0;
    int first = at;
    long value = hex ? digits(4) : radix == 2 ? binary() : decimal();
    boolean found = at > first;
    if (peek() == '.' && !hex) {
      skipZeroFraction();
    } else if (hex && (peek() | 0x20) == 'h') {
      at++;
    }
    if (!found || DIGITS[peek()] < 16 || peek() == '.') {
      throw badNumber(start, hex ? 16 : radix);
    }
    return value;
  }

  /** Whether a number such as 8,366,123 or 1.024 is next. This is slow, and only for errors. */
  boolean isAtGrouped() {
    return GROUPED.matcher(new String(bytes, at, end - at, UTF_8)).lookingAt();
  }

  private BadLine badNumber(int start, int radix) {
    at = start;
    if (radix == 10 && isAtGrouped()) {
      return expected(UNGROUPED);
    }
    while (DIGITS[peek()] < 16) {
      at++;
    }
    boolean hexDigits = at > start && letters() == 0 && !Fields.isDigits(since(start), 10);
    at = start;
    if (radix != 10) {
      return expected(radix == 2 ? "a binary number" : "a hex number");
    }
    return expected(
        hexDigits ? "a decimal number. If the numbers are hex, add --radix 16" : "a whole number");
  }

  /** Spreadsheets write 5 as 5.0 or 5.00. In 5.000 the point may mark thousands. */
  void skipZeroFraction() {
    if (peek() != '.') {
      return;
    }
    int start = at;
    if (!(take(".00") || take(".0")) || DIGITS[peek()] < 16) {
      at = start;
    }
  }

  private long binary() {
    if (take("0b") && DIGITS[peek()] > 1) {
      throw expected("a binary number");
    }
    return digits(1);
  }

  /** Reads digits that have this many bits each. */
  private long digits(int bits) {
    long value = 0;
    for (int digit = DIGITS[peek()]; digit < 1 << bits; digit = DIGITS[peek()]) {
      if (value >>> (Long.SIZE - bits) != 0) {
        throw new BadLine("a number has more than 64 bits");
      }
      value = (value << bits) | digit;
      at++;
    }
    return value;
  }

  private long decimal() {
    long value = 0;
    for (int digit = DIGITS[peek()]; digit < 10; digit = DIGITS[peek()]) {
      if (value >>> 60 != 0
          && Long.compareUnsigned(value, Long.divideUnsigned(-1L - digit, 10)) > 0) {
        throw new BadLine("a number has more than 64 bits");
      }
      value = 10 * value + digit;
      at++;
    }
    return value;
  }

  BadLine expected(String what) {
    return new BadLine("expected " + what);
  }
}
