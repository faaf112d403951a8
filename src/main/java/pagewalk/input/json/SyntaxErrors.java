package pagewalk.input.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.ContentReference;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Explains a Jackson syntax error in plain words, from the characters where it stopped.
 *
 * @param text the text that Jackson parsed, which has the same offsets as the source
 */
record SyntaxErrors(Source source, String text) {
  static final String NOT_JSON = "this is not JSON, which starts with {";
  static final String MORE_TEXT =
      "there is more text after the last closing bracket. Look for a } or ] too many above";
  private static final String CURLY =
      "this is a curly quote, as word processors make. JSON needs straight ones (\"), here and"
          + " wherever else they are";
  private static final String CURLY_QUOTES = "“”„‟«»＂‘’‚";
  private static final Pattern CURLY_END = Pattern.compile("[“”„‟«»＂](?=[:,\\]}\\n]|$)");

  /** A string, up to its closing quote or the end of its line. */
  private static final String STRING = "\"(?:[^\"\\\\\\n]++|\\\\.)*+";

  private static final Pattern CLOSED = Pattern.compile(STRING + '"');
  private static final Pattern SCALAR =
      Pattern.compile("true|false|null|-?(?:0|[1-9]\\d*)(?:\\.\\d+)?(?:[eE][+-]?\\d+)?");
  private static final String COMMENT = "//[^\\n]*+|/\\*(?s:.*?)(?:\\*/|\\z)";
  private static final String PASTE_MARK =
      "`{3,}+(?i: ?json[c5]?)?|[\\p{Z}\\p{Cf}\\f\\x0B\\x1A\\x00&&[^ ]]++";
  private static final Pattern IGNORED =
      Pattern.compile("(%s\"?)|%s|%s".formatted(STRING, COMMENT, PASTE_MARK));

  /**
   * Replaces comments with spaces, and likewise what copying leaves outside strings: Markdown code
   * fences, a web page's no-break and zero-width spaces, and old Windows tools' Ctrl-Z and padding.
   */
  static String blankIgnored(String text) {
    return IGNORED
        .matcher(text)
        .replaceAll(
            found -> found.group(1) != null ? "$1" : found.group().replaceAll("[^\\n]", " "));
  }

  /** Whether the string that opens at this offset closes on the same line. */
  static boolean isClosed(String text, int start) {
    return CLOSED.matcher(text).region(start, text.length()).lookingAt();
  }

  JsonException badString(int start) {
    int lineEnd = text.indexOf('\n', start);
    return text.charAt(start) == '"'
        ? curlyOr(
            start,
            lineEnd < 0 ? text.length() : lineEnd,
            start,
            "this text has no closing straight quote (\") on its line")
        : source.error(
            start,
            "JSON needs double quotes (\"), not single ones, here and wherever else they are");
  }

  /** A curly quote that was meant to close a string is the cause of any error after it. */
  private JsonException curlyOr(int from, int to, int at, String message) {
    Matcher curly = CURLY_END.matcher(text).region(Math.min(from, to), to);
    return curly.find() ? source.error(curly.start(), CURLY) : source.error(at, message);
  }

  JsonException explain(JsonParser in, int stop) {
    int token = (int) in.currentTokenLocation().getCharOffset();
    if (token >= 0 && text.startsWith("\"", token) && !isClosed(text, token)) {
      return badString(token);
    }
    int at = badWordStart(Math.min(stop, text.length()));
    String before = text.substring(0, at).stripTrailing();
    if (at == text.length()) {
      return source.error(
          before.length(), "the file ends too soon: a closing ], } or */ is missing");
    }
    if (text.startsWith("\\", at - 1)) {
      return source.error(at - 1, "this is a lone backslash. Write it as \\\\");
    }
    if (in.getParsingContext().inRoot()
        && !before.endsWith("]")
        && !before.endsWith("}")
        && text.charAt(at) != '#') {
      return source.error(at, NOT_JSON);
    }
    String cause = cause(in, before, at);
    // A string containing a colon or comma may have run on to the next straight quote.
    return before.endsWith("\"")
        ? curlyOr(before.lastIndexOf('"', before.length() - 2) + 1, at, at, cause)
        : source.error(at, cause);
  }

  /** Jackson stops inside or after a word such as 0x3F, but the error is at the word's start. */
  private int badWordStart(int stop) {
    int start = stop;
    while (isInWord(start - 1)) {
      start--;
    }
    return !isInWord(stop) && SCALAR.matcher(text).region(start, stop).matches() ? stop : start;
  }

  private boolean isInWord(int at) {
    return at >= 0
        && at < text.length()
        && (Character.isLetterOrDigit(text.charAt(at)) || "_.+-".indexOf(text.charAt(at)) >= 0);
  }

  private String cause(JsonParser in, String before, int at) {
    JsonStreamContext within = in.getParsingContext();
    char next = text.charAt(at);
    boolean afterValue =
        !before.isEmpty() && "{[,:".indexOf(before.charAt(before.length() - 1)) < 0;
    int line = within.startLocation(ContentReference.unknown()).getLineNr();
    if (CURLY_QUOTES.indexOf(next) >= 0) {
      return CURLY;
    }
    if (within.inRoot() && next != '#') {
      return source.text().substring(before.length(), at).contains("```")
          ? "there is text after the code fence. Keep only the JSON"
          : MORE_TEXT;
    }
    if (within.inArray() ? next == '}' : "]{".indexOf(next) >= 0 && !before.endsWith(":")) {
      return (within.inArray()
              ? "a ] is missing before this, to close the [ on line "
              : "a } is missing before this, to close the { on line ")
          + line;
    }
    if (next == ':' && within.inArray()) {
      return "this is a field, in the list that opens on line %s. A ] or a { is missing before it"
          .formatted(line);
    }
    if (next == '#') {
      return "a comment starts with //, not with #";
    }
    if (next == '，' || next == '：') {
      return "this is full-width punctuation. JSON needs the ASCII comma and colon";
    }
    if (afterValue && text.startsWith("\"", at - 1) && Character.isLetterOrDigit(next)) {
      return "the text ended at the quote before this. Write a quote inside text as \\\", or look"
          + " for one that is missing";
    }
    if (afterValue) {
      return in.hasToken(JsonToken.FIELD_NAME) && before.endsWith("\"")
          ? "a colon is missing before this"
          : "a comma is missing before this";
    }
    if (",]}".indexOf(next) >= 0) {
      return "there is a comma too many here, or a value is missing";
    }
    return within.inObject() && !before.endsWith(":")
        ? "this is not JSON. A field's name goes in double quotes"
        : "this is not JSON. Text, and numbers such as 0x3F or 4K, go in double quotes. Write true,"
            + " false and null in lower case";
  }
}
