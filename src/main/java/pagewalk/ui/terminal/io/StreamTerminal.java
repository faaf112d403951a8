package pagewalk.ui.terminal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.TextCharacter;
import com.googlecode.lanterna.TextColor;
import com.googlecode.lanterna.terminal.ansi.ANSITerminal;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.Supplier;

/**
 * Lanterna's terminal over any stream, local or SSH. Keys do not come through it, because Lanterna
 * does not wait for the rest of an escape sequence: see {@link KeyDecoder}.
 */
final class StreamTerminal extends ANSITerminal {
  private static final TerminalSize STANDARD = new TerminalSize(80, 24);
  private static final TerminalSize LARGEST = new TerminalSize(500, 200);
  private static final int BRACKETED_PASTE = 2004;
  private static final int MOUSE_CLICKS = 1000;
  private static final int SGR_MOUSE = 1006;

  private final Supplier<TerminalSize> size;
  private final boolean coloured;
  private int column;
  private int row;

  StreamTerminal(OutputStream out, Supplier<TerminalSize> size, boolean coloured) {
    super(InputStream.nullInputStream(), new BufferedOutputStream(out), UTF_8);
    this.size = size;
    this.coloured = coloured;
  }

  /** Overridden because Lanterna would query the cursor's position, which can take 5 s. */
  @Override
  protected TerminalSize findTerminalSize() {
    TerminalSize given = size.get();
    return given.getColumns() == 0 || given.getRows() == 0 ? STANDARD : given.min(LARGEST);
  }

  @Override
  public void setCursorPosition(int x, int y) throws IOException {
    super.setCursorPosition(x, y);
    column = x;
    row = y;
  }

  /** A terminal without colour gets no colour codes, not even those for the default. */
  @Override
  public void setForegroundColor(TextColor colour) throws IOException {
    if (coloured) {
      super.setForegroundColor(colour);
    }
  }

  @Override
  public void setBackgroundColor(TextColor colour) throws IOException {
    if (coloured) {
      super.setBackgroundColor(colour);
    }
  }

  /** Writes one cell. Lanterna would encode the halves of an emoji one by one. */
  @Override
  public void putString(String glyph) throws IOException {
    if (Glyphs.areSimple(glyph)) {
      writeToTerminal(glyph.getBytes(UTF_8));
      column++;
      return;
    }
    // Terminals disagree on the width of rare characters, so blank the cells and set the cursor
    // position explicitly.
    int width = Glyphs.width(TextCharacter.fromString(glyph)[0]);
    writeToTerminal(" ".repeat(width).getBytes(UTF_8));
    setCursorPosition(column, row);
    writeToTerminal(glyph.getBytes(UTF_8));
    setCursorPosition(column + width, row);
  }

  void reportPastes(boolean on) throws IOException {
    setMode(BRACKETED_PASTE, on);
  }

  /** Uses SGR mouse reports. Lanterna 3.1's older protocol cannot report past column 223. */
  void reportClicks(boolean on) throws IOException {
    setMode(MOUSE_CLICKS, on);
    setMode(SGR_MOUSE, on);
  }

  private void setMode(int mode, boolean on) throws IOException {
    writeToTerminal(("\u001b[?" + mode + (on ? "h" : "l")).getBytes(UTF_8));
  }
}
