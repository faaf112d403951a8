package pagewalk.machine.rule;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Splits a rule into lexemes, and hands them out in turn. */
final class Lexer {
  private static final List<String> PAIRS = List.of("<<", ">>", "<=", ">=", "==", "!=", "+=", "-=");
  private static final String SINGLES = "+-*/%<>=(),:;";

  /** The distance from a full-width form down to its ASCII character. */
  private static final int FULL_WIDTH = 0xFEE0;

  private final String text;
  private final List<Lexeme> lexemes = new ArrayList<>();
  private int next;

  Lexer(String text) {
    this.text = text;
    StringBuilder plain = new StringBuilder();
    List<Integer> offsets = new ArrayList<>();
    int bytes = 0;
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int typed = text.codePointAt(i);
      bytes += typed < 0x80 ? 1 : typed < 0x800 ? 2 : typed < 0x10000 ? 3 : 4;
      if (bytes > Rule.MAX_BYTES) {
        throw new RuleException(text, i, "the rule is longer than the limit of 8 KB");
      }
      plain.append(plain(typed));
      while (offsets.size() < plain.length()) {
        offsets.add(i);
      }
    }
    split(plain.toString(), offsets);
    lexemes.add(new Lexeme(Lexeme.Type.END, "", text.length(), false));
  }

  static boolean endsLine(int typed) {
    return typed == '\n' || typed == '\r' || typed == 0x85 || typed == 0x2028 || typed == 0x2029;
  }

  /**
   * The ASCII that a character stands for, since slides and word processors change what is typed.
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
      // A soft hyphen, and the marks that have no width.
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

  private void split(String plain, List<Integer> offsets) {
    int end = 0;
    while (end < plain.length()) {
      int start = end++;
      char first = plain.charAt(start);
      Lexeme.Type type = Lexeme.Type.SYMBOL;
      if (first == ' ' || first == '#') {
        while (first == '#' && end < plain.length() && plain.charAt(end) != '\n') {
          end++;
        }
        continue;
      } else if (first == '\n') {
        type = Lexeme.Type.NEW_LINE;
      } else if (isInWord(first)) {
        type = first <= '9' ? Lexeme.Type.NUMBER : Lexeme.Type.WORD;
        while (end < plain.length() && isInWord(plain.charAt(end))) {
          end++;
        }
      } else if (PAIRS.stream().anyMatch(pair -> plain.startsWith(pair, start))) {
        end++;
      } else if (SINGLES.indexOf(first) < 0) {
        throw new RuleException(text, offsets.get(start), stray(plain.codePointAt(start)));
      }
      boolean spaced = start > 0 && plain.charAt(start - 1) == ' ';
      lexemes.add(new Lexeme(type, plain.substring(start, end), offsets.get(start), spaced));
    }
  }

  private static boolean isInWord(char plain) {
    return (plain >= 'a' && plain <= 'z') || (plain >= '0' && plain <= '9') || plain == '_';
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

  Lexeme peek() {
    return lexemes.get(next);
  }

  /** The next lexeme. At the end, it is the end again and again. */
  Lexeme take() {
    Lexeme taken = peek();
    next = Math.min(next + 1, lexemes.size() - 1);
    return taken;
  }

  /** Takes the next lexeme if it is this one. */
  boolean accept(String wanted) {
    boolean found = peek().is(wanted);
    if (found) {
      take();
    }
    return found;
  }

  void expect(String wanted, String where) {
    if (!accept(wanted)) {
      throw expected("'" + wanted + "' " + where);
    }
  }

  void skipNewLines() {
    while (peek().type() == Lexeme.Type.NEW_LINE) {
      take();
    }
  }

  int position() {
    return next;
  }

  /** What was taken since a position, as text. */
  String since(int position) {
    return lexemes.subList(position, next).stream()
        .map(each -> (each.spaced() ? " " : "") + each.text())
        .collect(Collectors.joining())
        .strip();
  }

  RuleException expected(String wanted) {
    return error(peek(), "expected " + wanted + ", but found " + peek().quoted());
  }

  RuleException error(Lexeme place, String problem) {
    return new RuleException(text, place.offset(), problem);
  }
}
