package pagewalk.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.UnsupportedCharsetException;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.mozilla.universalchardet.ReaderFactory;

/** Makes any text safe to show, and builds the small phrases that messages share. */
public final class Text {
  /** The message for a file that cannot be decoded, or that has NUL characters when it is. */
  public static final String NOT_TEXT =
      "this is a binary file, or UTF-16 with no byte-order mark. Save it as UTF-8 text";

  private static final String SYMBOLS = "▌╭╮╰╯┬┴─│┌┐└┘├┤★☆▸◂▶◀▲▼●·█▆░✓✗←→↑↓‘’“”–—−×«»øØłŁđĐı";
  private static final String STAND_INS = "|++++++-|++++++*.><><^vo.##.+x<>^v''\"\"---x\"\"oOlLdDi";
  private static final Map<Character, String> LIGATURES =
      Map.of('ß', "ss", 'æ', "ae", 'Æ', "AE", 'œ', "oe", 'Œ', "OE", '€', "EUR", 'µ', "u");
  private static final int QUOTED_LENGTH = 40;

  /** Raised digits would otherwise be folded into ordinary ones, making 2 to the 20th into 220. */
  private static final Pattern RAISED = Pattern.compile("[⁻⁰¹²³⁴-⁹]+");

  /** A lowered base would likewise become the last digits of its number. */
  private static final Pattern LOWERED =
      Pattern.compile("(?<=\\d|\\p{XDigit}[\\p{XDigit})])(?:₂|₈|₁₀|₁₆)(?![₀-₉])");

  private Text() {}

  /** The text with nothing left that a terminal would obey or that would reorder the line. */
  public static String clean(String text) {
    if (isPrintableAscii(text)) {
      return text;
    }
    StringBuilder out = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      int c = text.codePointAt(at);
      switch (Character.getType(c)) {
        case Character.CONTROL -> out.append(Character.isWhitespace(c) ? ' ' : '?');
        case Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR -> out.append(' ');
        case Character.SURROGATE -> out.append('?');
        case Character.FORMAT -> {}
        default -> out.appendCodePoint(c);
      }
    }
    return Normalizer.normalize(out, Normalizer.Form.NFC);
  }

  /** The text of a user's file, in whichever encoding it was saved, with LF for every line end. */
  public static String decode(byte[] bytes) {
    try {
      // The detector takes a lone UTF-8 symbol, such as a section sign, for Thai.
      String utf8 = new String(bytes, UTF_8);
      StringWriter text = new StringWriter();
      if (utf8.indexOf('\uFFFD') < 0) {
        text.write(utf8.startsWith("\uFEFF") ? utf8.substring(1) : utf8);
      } else {
        ReaderFactory.createBufferedReader(bytes, Charset.forName("windows-1252")).transferTo(text);
      }
      return text.toString().replace("\r\n", "\n").replace('\r', '\n');
    } catch (IOException | UnsupportedCharsetException e) {
      throw new InputException(NOT_TEXT);
    }
  }

  /** A quick test that the text is safe, which avoids loading the Unicode tables. */
  public static boolean isPrintableAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }

  /** Typed words in one form: lower case, ordinary letters, single spaces, and none at the ends. */
  public static String fold(String typed) {
    String plain = typed;
    if (!isPrintableAscii(typed)) {
      plain = RAISED.matcher(LOWERED.matcher(typed).replaceAll(" base $0")).replaceAll("^$0");
      plain = clean(Normalizer.normalize(plain, Normalizer.Form.NFKC));
    }
    String words = plain.toLowerCase(Locale.ROOT).strip();
    return words.contains("  ") ? words.replaceAll(" +", " ") : words;
  }

  /** The nearest ASCII: accents are dropped, and symbols have stand-ins of the same width. */
  public static String ascii(String text) {
    if (isPrintableAscii(text)) {
      return text;
    }
    StringBuilder out = new StringBuilder(text.length());
    text.codePoints().forEach(c -> out.append(ascii(c)));
    return out.toString();
  }

  private static String ascii(int c) {
    if (c < 0x80) {
      return Character.toString(c);
    }
    int symbol = SYMBOLS.indexOf(c);
    if (symbol >= 0) {
      return STAND_INS.substring(symbol, symbol + 1);
    }
    if (Character.isBmpCodePoint(c) && LIGATURES.containsKey((char) c)) {
      return LIGATURES.getOrDefault((char) c, "?");
    }
    return Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKD)
        .replaceAll("\\p{M}", "")
        .replaceAll("[^ -~]", "?");
  }

  /** A user's text in quotes, cleaned and cut short, for a message. */
  public static String quote(String text) {
    String cut = text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text;
    return "'" + clean(cut) + "'";
  }

  /** "1 fault", "2 faults". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** "12,345". */
  public static String grouped(long number) {
    StringBuilder digits = new StringBuilder(Long.toString(number));
    for (int at = digits.length() - 3; at > (number < 0 ? 1 : 0); at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  /** "1 line", "12,345 lines". */
  public static String groupedCount(long number, String noun) {
    return grouped(number) + " " + noun + (number == 1 ? "" : noun.endsWith("ch") ? "es" : "s");
  }

  /** "A", "A and B", "A, B and C", with the given word before the last. */
  public static String list(List<String> items, String last) {
    int end = items.size() - 1;
    if (end < 1) {
      return String.join("", items);
    }
    return String.join(", ", items.subList(0, end)) + " " + last + " " + items.get(end);
  }

  /** The sentences that are not empty, as one paragraph. */
  public static String sentences(String... parts) {
    return Arrays.stream(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(" "));
  }

  /** The text with its first letter in upper case. */
  public static String capital(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** A constant's name as users type it: PAGE_FAULT is "page-fault". */
  public static String id(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** As it must be typed in a shell. */
  public static String shellWord(String word) {
    return word.matches("[\\w./:-]+") ? word : "'" + clean(word).replace("'", "'\\''") + "'";
  }
}
