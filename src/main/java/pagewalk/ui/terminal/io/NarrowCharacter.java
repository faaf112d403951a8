package pagewalk.ui.terminal.io;

import com.googlecode.lanterna.SGR;
import com.googlecode.lanterna.TextCharacter;
import com.googlecode.lanterna.TextColor;
import java.util.EnumSet;
import org.jspecify.annotations.Nullable;

/**
 * A character that is known to be one column wide. Lanterna looks up the width of every cell twice
 * in each frame, which would otherwise be two thirds of a server's work.
 */
final class NarrowCharacter extends TextCharacter {
  static final TextCharacter BLANK =
      new NarrowCharacter(
          ' ', TextColor.ANSI.DEFAULT, TextColor.ANSI.DEFAULT, EnumSet.noneOf(SGR.class));

  private static final long serialVersionUID = 1;

  private final boolean bold;
  private final boolean reverse;

  // The constructor is deprecated because a char cannot hold every character. It can hold these.
  @SuppressWarnings("deprecation")
  NarrowCharacter(char simple, TextColor foreground, TextColor background, EnumSet<SGR> modifiers) {
    super(simple, foreground, background, modifiers);
    bold = modifiers.contains(SGR.BOLD);
    reverse = modifiers.contains(SGR.REVERSE);
  }

  /**
   * Lanterna calls this nine times for each cell that it sends. The JIT can avoid allocating a new
   * set, but not a cloned one.
   */
  @Override
  public EnumSet<SGR> getModifiers() {
    EnumSet<SGR> modifiers = EnumSet.noneOf(SGR.class);
    if (bold) {
      modifiers.add(SGR.BOLD);
    }
    if (reverse) {
      modifiers.add(SGR.REVERSE);
    }
    return modifiers;
  }

  @Override
  public boolean isDoubleWidth() {
    return false;
  }

  /** Compares by identity, so a written space differs from a blank and text is sent unbroken. */
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }
}
