package pagewalk.json;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds where each token starts, which Gson does not report, and blanks out the comments and
 * trailing commas that people write and JSON forbids.
 */
final class Tokens {
  private final Source source;
  private final char[] text;
  private final IntStream.Builder starts = IntStream.builder();

  private Tokens(Source source) {
    this.source = source;
    this.text = source.text().toCharArray();
  }

  /** Strict JSON with the source's offsets, and the offset of each name, value and bracket. */
  @SuppressWarnings("ArrayRecordComponent")
  record Scan(String json, int[] starts) {}

  static Scan scan(Source source) {
    Tokens tokens = new Tokens(source);
    tokens.walk();
    return new Scan(new String(tokens.text), tokens.starts.build().toArray());
  }

  private void walk() {
    int comma = -1;
    int at = 0;
    while (at < text.length) {
      char c = text[at];
      int end = gapEnd(at);
      if (end > at) {
        Arrays.fill(text, at, end, ' ');
        at = end;
        continue;
      }
      if (comma >= 0 && (c == ']' || c == '}')) {
        text[comma] = ' ';
      }
      comma = c == ',' ? at : -1;
      if (c != ',' && c != ':') {
        starts.add(at);
      }
      at = c == '"' ? stringEnd(at) : isPunctuation(c) ? at + 1 : wordEnd(at);
    }
  }

  /** The end of the space or comment that starts here. */
  private int gapEnd(int at) {
    String whole = source.text();
    if (whole.startsWith("//", at)) {
      int end = whole.indexOf('\n', at);
      return end < 0 ? text.length : end;
    }
    if (whole.startsWith("/*", at)) {
      int end = whole.indexOf("*/", at + 2);
      if (end < 0) {
        throw source.error(at, "this comment is never closed with */");
      }
      return end + 2;
    }
    return Character.isWhitespace(text[at]) || Character.isSpaceChar(text[at]) ? at + 1 : at;
  }

  private int stringEnd(int start) {
    for (int at = start + 1; at < text.length && text[at] != '\n'; at++) {
      if (text[at] == '"') {
        return at + 1;
      }
      if (text[at] == '\\') {
        at++;
      }
    }
    throw source.error(start, "this text has no closing straight quote (\") on its line");
  }

  private int wordEnd(int start) {
    int at = start + 1;
    while (at < text.length && !isPunctuation(text[at]) && gapEnd(at) == at) {
      at++;
    }
    return at;
  }

  private static boolean isPunctuation(char c) {
    return "{}[],:".indexOf(c) >= 0;
  }
}
