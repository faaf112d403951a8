package pagewalk.ui.terminal.io;

import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.graphics.TextGraphics;
import com.googlecode.lanterna.screen.Screen.RefreshType;
import com.googlecode.lanterna.screen.TerminalScreen;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import java.util.function.Supplier;
import pagewalk.ui.terminal.Look;

/** The full screen. Each frame is drawn whole, and Lanterna sends the cells that have changed. */
public final class Display {
  /** Operations that only a local terminal supports. Over SSH, they do nothing. */
  public interface Console {
    /** Stops the process until the shell resumes it. */
    default void suspend() {}

    /** Turns click reporting on or off, on consoles that need more than an escape code. */
    default void trackMouse(boolean on) {}
  }

  private final StreamTerminal terminal;
  private final TerminalScreen screen;
  private final TextGraphics graphics;
  private final Look look;
  private final Console console;
  private boolean shown;
  private boolean closed;
  private boolean mouse;

  /** Creates a display for a remote terminal. */
  public Display(OutputStream out, Supplier<TerminalSize> size, Look look) throws IOException {
    this(out, size, look, new Console() {});
  }

  public Display(OutputStream out, Supplier<TerminalSize> size, Look look, Console console)
      throws IOException {
    this.look = look;
    this.console = console;
    terminal = new StreamTerminal(out, size, look.colours() > 0);
    screen = new TerminalScreen(terminal, NarrowCharacter.BLANK);
    graphics = screen.newTextGraphics();
  }

  /** Draws a frame, taking the terminal over if need be. With {@code whole}, every cell is sent. */
  public synchronized void show(Consumer<Canvas> painter, boolean wantsMouse, boolean whole)
      throws IOException {
    if (closed) {
      return;
    }
    boolean starting = !shown;
    if (starting) {
      shown = true;
      screen.startScreen();
      terminal.reportPastes(true);
    }
    trackMouse(wantsMouse);
    terminal.getTerminalSize();
    boolean resized = screen.doResizeIfNecessary() != null;
    screen.clear();
    Canvas canvas = new Canvas(graphics, look);
    painter.accept(canvas);
    screen.setCursorPosition(canvas.cursor().orElse(null));
    screen.refresh(whole || starting || resized ? RefreshType.COMPLETE : RefreshType.DELTA);
  }

  private void trackMouse(boolean on) throws IOException {
    if (mouse != on) {
      mouse = on;
      terminal.reportClicks(on);
      console.trackMouse(on);
    }
  }

  /** Does what Ctrl-Z does in a shell. */
  public void suspend() {
    console.suspend();
  }

  /** Restores the terminal's normal screen until the next frame is drawn. */
  public synchronized void hide() throws IOException {
    if (shown) {
      shown = false;
      trackMouse(false);
      terminal.reportPastes(false);
      screen.stopScreen(false);
    }
  }

  /** Restores the terminal permanently. Any thread may call this, more than once. */
  public synchronized void close() throws IOException {
    closed = true;
    hide();
  }
}
