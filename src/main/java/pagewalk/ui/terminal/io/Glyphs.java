package pagewalk.ui.terminal.io;

import com.googlecode.lanterna.TextCharacter;

/** The "simple" characters: one column wide and never combining, so they need no segmenting. */
public final class Glyphs {
  private static final int LATIN_END = 0x300;
  private static final String SYMBOLS = "─│┌┐└┘╭╮╰╯├┤┬┴┼★☆▸◂▶◀▲▼●█▆▌░✓✗←→↑↓–—‘’“”";

  /** One more than the highest index. */
  static final int COUNT = LATIN_END + SYMBOLS.length();

  private static final int SOFT_HYPHEN = 0xAD;

  private Glyphs() {}

  public static boolean areSimple(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (index(text.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns a small unique index for a simple character, or -1 for any other. */
  static int index(char c) {
    if (c < LATIN_END) {
      return Character.isISOControl(c) || c == SOFT_HYPHEN ? -1 : c;
    }
    int symbol = SYMBOLS.indexOf(c);
    return symbol < 0 ? -1 : LATIN_END + symbol;
  }

  static int width(TextCharacter character) {
    return character.isDoubleWidth() ? 2 : 1;
  }
}
