package pagewalk.ui.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.googlecode.lanterna.TerminalPosition;
import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.TextColor;
import com.googlecode.lanterna.screen.Screen.RefreshType;
import com.googlecode.lanterna.screen.TerminalScreen;
import com.googlecode.lanterna.terminal.ansi.ANSITerminal;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Lanterna's screen over a stream. The size is handed in, since asking the cursor can take 5 s. */
final class Display {
  private static final String MOUSE_ON = "\u001b[?1000h\u001b[?1006h";
  private static final String MOUSE_OFF = "\u001b[?1006l\u001b[?1000l";
  private static final TerminalSize STANDARD = new TerminalSize(80, 24);
  private static final TerminalSize LARGEST = new TerminalSize(500, 200);

  private final StreamTerminal terminal;
  private final TerminalScreen screen;
  private final Look look;
  private boolean closed;

  Display(OutputStream out, Supplier<TerminalSize> size, Look look) throws IOException {
    this.terminal = new StreamTerminal(out, size);
    this.screen = new TerminalScreen(terminal);
    this.look = look;
  }

  /** Takes the terminal over. */
  synchronized void open() throws IOException {
    if (!closed) {
      screen.startScreen();
      terminal.putString(MOUSE_ON);
    }
  }

  /** Draws a frame, sending only what changed unless {@code whole}. */
  synchronized void show(Consumer<Canvas> painter, boolean whole) throws IOException {
    if (closed) {
      return;
    }
    TerminalSize size = terminal.getTerminalSize();
    screen.doResizeIfNecessary();
    Canvas canvas = new Canvas(size.getColumns(), size.getRows(), look);
    painter.accept(canvas);
    screen.newTextGraphics().drawImage(TerminalPosition.TOP_LEFT_CORNER, canvas.image());
    screen.setCursorPosition(canvas.cursor().orElse(null));
    screen.refresh(whole ? RefreshType.COMPLETE : RefreshType.AUTOMATIC);
  }

  /** Gives the terminal back. Any thread may call it, more than once. */
  synchronized void close() throws IOException {
    if (!closed) {
      closed = true;
      terminal.putString(MOUSE_OFF);
      screen.stopScreen(false);
      terminal.flush();
    }
  }

  private static final class StreamTerminal extends ANSITerminal {
    private final Supplier<TerminalSize> size;

    StreamTerminal(OutputStream out, Supplier<TerminalSize> size) {
      super(InputStream.nullInputStream(), new BufferedOutputStream(out, 1 << 16), UTF_8);
      this.size = size;
    }

    @Override
    protected TerminalSize findTerminalSize() {
      TerminalSize given = size.get();
      return given.getColumns() == 0 || given.getRows() == 0 ? STANDARD : given.min(LARGEST);
    }

    /** Lanterna encodes a char at a time, which breaks surrogate pairs. */
    @Override
    public void putString(String text) throws IOException {
      writeToTerminal(text.getBytes(UTF_8));
    }

    /** Nothing sets a background, and a terminal without colour should see no colour codes. */
    @Override
    public void setBackgroundColor(TextColor colour) {}
  }
}
