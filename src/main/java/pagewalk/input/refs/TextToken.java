package pagewalk.input.refs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pagewalk.text.Text;

/**
 * A word or number of pasted text.
 *
 * @param index its position in the list of tokens
 * @param gap the text between the previous token and this one
 */
record TextToken(int index, String text, Shape shape, int start, String gap) {
  /** What a token looks like. Every shape except WORD may be a page. */
  enum Shape {
    NUMBER,
    LETTER,
    NAME,
    WORD
  }

  private static final Pattern TOKEN = Pattern.compile("[\\p{L}\\p{N}]++(?::[rRwW]\\b)?");
  private static final Pattern QUANTITY =
      Pattern.compile("(?i)\\d++(?:[kmg]i?b|bytes?|frames?|marks?|pts|st|nd|rd|th)");
  private static final Pattern LETTER = Pattern.compile("(?!or)\\p{L}(?::?[rRwW])?");
  private static final Pattern NAME = Pattern.compile(".*[\\d:].*");
  private static final Pattern HEX = Pattern.compile("[A-F]{2,}[Hh]");
  private static final Pattern EARLY_LETTERS = Pattern.compile("[A-H]{3,}");
  private static final Pattern VALUE = Pattern.compile(" *+=(?![=>])");
  private static final int SHORTEST_PACKED = 6;

  static List<TextToken> split(String text) {
    List<TextToken> tokens = new ArrayList<>();
    Matcher found = TOKEN.matcher(text);
    for (int end = 0; found.find(); end = found.end()) {
      String word = found.group();
      boolean variable = VALUE.matcher(text).region(found.end(), text.length()).lookingAt();
      Shape shape = variable && Character.isLetter(word.charAt(0)) ? Shape.WORD : shape(word);
      tokens.add(
          new TextToken(
              tokens.size(), word, shape, found.start(), text.substring(end, found.start())));
    }
    return tokens;
  }

  private static Shape shape(String word) {
    if (Character.isDigit(word.charAt(0))) {
      return QUANTITY.matcher(word).matches() ? Shape.WORD : Shape.NUMBER;
    }
    if (LETTER.matcher(word).matches()
        || EARLY_LETTERS.matcher(word).matches()
        || (word.length() >= SHORTEST_PACKED && isLetterRun(word))) {
      return Shape.LETTER;
    }
    return NAME.matcher(word).matches() || HEX.matcher(word).matches() ? Shape.NAME : Shape.WORD;
  }

  /** Whether these letters are close in the alphabet, which suggests pages rather than a word. */
  static boolean isLetterRun(String letters) {
    int[] used = letters.toUpperCase(Locale.ROOT).chars().distinct().sorted().toArray();
    return used.length > 2
        && used[0] >= 'A'
        && used[used.length - 1] <= 'Z'
        && used[used.length - 1] - used[0] <= used.length;
  }

  int end() {
    return start + text.length();
  }

  String quoted() {
    return Text.quote(text);
  }

  String lower() {
    return text.toLowerCase(Locale.ROOT);
  }

  boolean isWord() {
    return shape == Shape.WORD;
  }

  /** Whether the token ends in ":r" or ":w", and so is certainly a page. */
  boolean isMarked() {
    return text.indexOf(':') >= 0;
  }

  boolean isReadOrWrite() {
    return lower().equals("r") || lower().equals("w");
  }

  boolean isNumber() {
    return shape == Shape.NUMBER;
  }

  boolean isDigits() {
    return text.chars().allMatch(Character::isDigit);
  }

  /** Whether the token may be a whole reference string with no separators, like "0414203". */
  boolean isPacked() {
    return isDigits()
        ? text.length() >= SHORTEST_PACKED
        : shape == Shape.LETTER && !isMarked() && text.length() > 2;
  }

  boolean startsLine() {
    return gap.indexOf('\n') >= 0;
  }

  boolean followsAny(String marks) {
    return gap.chars().anyMatch(c -> marks.indexOf(c) >= 0);
  }
}
