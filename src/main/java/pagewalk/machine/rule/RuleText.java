package pagewalk.machine.rule;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pagewalk.text.expression.ExpressionException;
import pagewalk.text.expression.Lexer;

/** Turns what was typed into the lexemes of a rule: lower-case ASCII, without comments. */
final class RuleText {
  private static final Pattern STRAY = Pattern.compile("[^-a-z0-9_ \\n+*/%<>=(),:;!]|!(?!=)");

  /** The distance from a full-width form down to its ASCII character. */
  private static final int FULL_WIDTH = 0xFEE0;

  private RuleText() {}

  static Lexer lexemes(String text) {
    StringBuilder plain = new StringBuilder();
    List<Integer> offsets = new ArrayList<>();
    int bytes = 0;
    boolean inComment = false;
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int typed = text.codePointAt(i);
      bytes += typed < 0x80 ? 1 : typed < 0x800 ? 2 : typed < 0x10000 ? 3 : 4;
      if (bytes > Rule.MAX_BYTES) {
        throw new ExpressionException(i, "the rule is longer than the limit of 8 KB");
      }
      inComment = plain(typed).equals("#") || (inComment && !endsLine(typed));
      plain.append(inComment ? "" : plain(typed));
      while (offsets.size() < plain.length()) {
        offsets.add(i);
      }
    }
    offsets.add(text.length());
    Matcher stray = STRAY.matcher(plain);
    if (stray.find()) {
      throw new ExpressionException(
          offsets.get(stray.start()), stray(plain.codePointAt(stray.start())));
    }
    return Lexer.of(plain.toString(), "rule", offsets::get);
  }

  private static boolean endsLine(int typed) {
    return typed == '\n' || typed == '\r' || typed == 0x85 || typed == 0x2028 || typed == 0x2029;
  }

  /**
   * The ASCII equivalent of a character, since slides and word processors replace what is typed.
   */
  private static String plain(int typed) {
    if (endsLine(typed)) {
      return "\n";
    }
    if (typed == '\t' || Character.isSpaceChar(typed)) {
      return " ";
    }
    int narrow =
        typed >= '!' + FULL_WIDTH && typed <= '~' + FULL_WIDTH ? typed - FULL_WIDTH : typed;
    return switch (narrow) {
      // The soft hyphen and the zero-width characters.
      case 0xAD, 0x200B, 0x200C, 0x200D, 0x200E, 0x200F, 0x2060, 0xFEFF -> "";
      case '‐', '‑', '‒', '–', '—', '−' -> "-";
      case '×', '∗', '·', '⋅', '✕' -> "*";
      case '÷', '∕', '⁄' -> "/";
      case '≤', '⩽' -> "<=";
      case '≥', '⩾' -> ">=";
      case '≠' -> "!=";
      case '≪', '«' -> "<<";
      case '≫', '»' -> ">>";
      case '∶' -> ":";
      // The Greek question mark.
      case 0x37E -> ";";
      default -> Character.toString(narrow < 0x80 ? Character.toLowerCase(narrow) : narrow);
    };
  }

  private static String stray(int typed) {
    String name =
        typed > ' ' && typed < 0x7F
            ? "'" + (char) typed + "'"
            : String.format(Locale.ROOT, "the character U+%04X", typed);
    return name
        + " cannot be used in a rule"
        + switch (typed) {
          case '.' -> ". Numbers are whole: for 0.75*a, write 3*a/4";
          case '&' -> ". For 'and', multiply: (a > 0) * r";
          case '|' -> ". Add with +, or for 'or' write max(a, b)";
          case '!', '~' -> ". For 'not r', write r == 0";
          case '^' -> ". For 2 to the power n, write 1 << n";
          case '?' -> ". A comparison gives 0 or 1, so multiply by it: (a > 0) * b";
          case '[', ']', '{', '}' -> ". Only round brackets can";
          default -> Character.isLetter(typed) ? ". Names use a to z, digits and _" : "";
        };
  }
}
