package pagewalk.input.json;

import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Steps over the spaces, comments, strings and words of a JSON text. */
final class JsonScanner {
  static final int END = -1;

  private static final String CURLY = "“”„‟«»＂";
  private static final String SINGLE = "'‘’‚";
  private static final Pattern FENCE = Pattern.compile("`{3,}+(?i: ?json[c5]?)?");
  private static final Pattern ESCAPE = Pattern.compile("[\"'\\\\/bfnrt]|u\\p{XDigit}{4}");

  private final Source source;
  private final String text;
  private final Errors errors;
  private final Set<String> said = new HashSet<>();
  private int at;
  private int lastEnd;

  JsonScanner(Source source, Errors errors) {
    this.source = source;
    this.text = source.text();
    this.errors = errors;
  }

  /** The first character of the next token. */
  int peek() {
    for (int end = gapEnd(at); end > at; end = gapEnd(at)) {
      at = end;
    }
    return at < text.length() ? text.charAt(at) : END;
  }

  /** Where the next token starts, or at the end of the text, where the last one ended. */
  int offset() {
    return peek() == END ? lastEnd : at;
  }

  /** Steps over this character if it is next. */
  boolean take(char c) {
    boolean next = peek() == c;
    if (next) {
      lastEnd = ++at;
    }
    return next;
  }

  /** Steps over a Markdown code fence, if one is next. */
  boolean takeFence() {
    Matcher fence = FENCE.matcher(text).region(offset(), text.length());
    boolean next = fence.lookingAt();
    if (next) {
      at = fence.end();
      lastEnd = at;
    }
    return next;
  }

  /** Whether anything parts the next token from the last. */
  boolean isAfterGap() {
    return offset() > lastEnd;
  }

  boolean isAtString() {
    int c = peek();
    return c == '"' || CURLY.indexOf(c) >= 0 || SINGLE.indexOf(c) >= 0;
  }

  /**
   * Reads a string. Wrong quotes are reported once a file, since one replacement mends them all.
   */
  String string() {
    int start = offset();
    char open = text.charAt(start);
    String closers = open == '"' ? "\"" : SINGLE.indexOf(open) >= 0 ? SINGLE : CURLY + '"';
    if (open == '\'') {
      once(
          start, "JSON needs double quotes (\"), not single ones, here and wherever else they are");
    } else if (open != '"') {
      once(start, curly());
    }
    boolean escaped = false;
    int end = start + 1;
    for (;
        end < text.length() && text.charAt(end) != '\n' && closers.indexOf(text.charAt(end)) < 0;
        end++) {
      if (text.charAt(end) == '\\') {
        if (ESCAPE.matcher(text).region(end + 1, text.length()).lookingAt()) {
          escaped = true;
          end++;
        } else if (!errors.isFull()) {
          errors.add(source.error(end, "this is a lone backslash. Write it as \\\\"));
        }
      }
    }
    if (end >= text.length() || text.charAt(end) == '\n') {
      throw unclosed(start, end);
    }
    at = end + 1;
    lastEnd = at;
    String body = text.substring(start + 1, end);
    return escaped ? unescape(body) : body;
  }

  /**
   * The error for a string that ran on: a curly quote that was meant to close it, if it has one.
   */
  Optional<JsonException> curlyWithin(int start, int end) {
    return IntStream.range(start + 1, end)
        .filter(index -> CURLY.indexOf(text.charAt(index)) >= 0)
        .filter(
            index -> index + 1 == text.length() || ":,]}\n".indexOf(text.charAt(index + 1)) >= 0)
        .mapToObj(index -> source.error(index, curly()))
        .findFirst();
  }

  private JsonException unclosed(int start, int end) {
    return curlyWithin(start, end)
        .orElseGet(
            () -> source.error(start, "this text has no closing straight quote (\") on its line"));
  }

  private static String curly() {
    return "this is a curly quote, as word processors make. JSON needs straight ones (\"), here and"
        + " wherever else they are";
  }

  private static String unescape(String body) {
    try {
      return JsonParser.parseString('"' + body + '"').getAsString();
    } catch (JsonParseException reportedAlready) {
      return body;
    }
  }

  private void once(int offset, String message) {
    if (said.add(message)) {
      errors.add(source.error(offset, message));
    }
  }

  /** Reads up to the next space or punctuation. */
  String word() {
    int start = offset();
    while (at < text.length() && "{}[],:\"".indexOf(text.charAt(at)) < 0 && gapEnd(at) == at) {
      at++;
    }
    lastEnd = at;
    return text.substring(start, lastEnd);
  }

  /** The end of the space or comment that starts here. */
  private int gapEnd(int from) {
    if (from >= text.length()) {
      return from;
    }
    char c = text.charAt(from);
    if (c == '/' && text.startsWith("//", from)) {
      int end = text.indexOf('\n', from);
      return end < 0 ? text.length() : end;
    }
    if (c == '/' && text.startsWith("/*", from)) {
      int end = text.indexOf("*/", from + 2);
      if (end < 0) {
        throw source.error(from, "this comment is never closed with */");
      }
      return end + 2;
    }
    // Web pages leave zero-width marks, and old Windows tools a Ctrl-Z or padding at the end.
    boolean blank =
        c <= ' '
            ? Character.isWhitespace(c) || c == 0x1A || c == 0
            : c > '~' && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT);
    return blank ? from + 1 : from;
  }
}
