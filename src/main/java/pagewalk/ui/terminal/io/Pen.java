package pagewalk.ui.terminal.io;

import com.googlecode.lanterna.SGR;
import com.googlecode.lanterna.TextCharacter;
import com.googlecode.lanterna.TextColor;
import java.util.EnumSet;
import org.jspecify.annotations.Nullable;

/**
 * Colours and font weights for text. Making a {@link TextCharacter} is slow, so each pen caches the
 * ones that it has made, for all players to share.
 */
final class Pen {
  private final TextColor foreground;
  private final TextColor background;
  private final EnumSet<SGR> modifiers;
  private final @Nullable TextCharacter[] simple = new TextCharacter[Glyphs.COUNT];

  Pen(TextColor foreground, TextColor background, EnumSet<SGR> modifiers) {
    this.foreground = foreground;
    this.background = background;
    this.modifiers = modifiers;
  }

  /** Styles a character that {@link Glyphs#areSimple} accepts. Races to cache it are harmless. */
  TextCharacter write(char c) {
    int index = Glyphs.index(c);
    TextCharacter made = simple[index];
    if (made == null) {
      made = new NarrowCharacter(c, foreground, background, modifiers);
      simple[index] = made;
    }
    return made;
  }

  TextCharacter[] write(String text) {
    return TextCharacter.fromString(text, foreground, background, modifiers);
  }
}
