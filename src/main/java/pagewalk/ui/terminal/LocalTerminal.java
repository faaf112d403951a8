package pagewalk.ui.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.googlecode.lanterna.TerminalSize;
import java.io.IOError;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jline.terminal.Attributes;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** Runs the game on this process's own terminal, and puts it back however the game ends. */
final class LocalTerminal {
  private static final int INTERRUPTED = 130;

  private final Terminal terminal;
  private final Attributes original;
  private final Display display;

  private LocalTerminal(Terminal terminal, Look look) {
    this.terminal = terminal;
    this.original = terminal.getAttributes();
    this.display = new Display(terminal.output(), this::size, look);
  }

  /** Returns false at once if there is no terminal. */
  static boolean run(Supplier<App> app, Look look) throws IOException {
    Optional<Terminal> terminal = open();
    if (terminal.isPresent()) {
      new LocalTerminal(terminal.get(), look).run(app.get());
    }
    return terminal.isPresent();
  }

  /** The terminal's width, or 0 if that cannot be known. */
  static int columns() {
    return open().map(terminal -> terminal.getSize().getColumns()).orElse(0);
  }

  private static Optional<Terminal> open() {
    try {
      return Optional.of(
          TerminalBuilder.builder()
              .system(true)
              .systemOutput(TerminalBuilder.SystemOutput.SysOut)
              .dumb(false)
              .ffm(false)
              .graphemeCluster(false)
              .encoding(UTF_8)
              // JLine is here for modes, size and signals, so it need not look TERM up.
              .type(isWindows() ? null : "xterm")
              .build());
    } catch (IOException | IllegalStateException none) {
      return Optional.empty();
    }
  }

  private void run(App app) throws IOException {
    Runtime.getRuntime().addShutdownHook(new Thread(this::restore, "restore-terminal"));
    try {
      enterRawMode();
      // On Unix, JLine's reader polls ten times a second, where the stream itself just blocks.
      ReaderKeys keyboard =
          new ReaderKeys(isWindows() ? terminal.reader() : new InputStreamReader(System.in, UTF_8));
      terminal.handle(Terminal.Signal.WINCH, signal -> keyboard.wake());
      // JLine resets this signal to end the process at once, without running the hook above.
      terminal.handle(Terminal.Signal.INT, signal -> System.exit(INTERRUPTED));
      terminal.handle(
          Terminal.Signal.CONT,
          signal -> {
            enterRawMode();
            keyboard.wake();
          });
      display.open();
      app.run(keyboard, display);
    } finally {
      restore();
    }
  }

  private void enterRawMode() {
    Attributes raw = new Attributes(original);
    Stream.of(
            Attributes.LocalFlag.ICANON,
            Attributes.LocalFlag.ECHO,
            Attributes.LocalFlag.IEXTEN,
            Attributes.LocalFlag.ISIG)
        .forEach(flag -> raw.setLocalFlag(flag, false));
    Stream.of(Attributes.InputFlag.IXON, Attributes.InputFlag.ICRNL, Attributes.InputFlag.INLCR)
        .forEach(flag -> raw.setInputFlag(flag, false));
    raw.setControlChar(Attributes.ControlChar.VMIN, 1);
    raw.setControlChar(Attributes.ControlChar.VTIME, 0);
    terminal.setAttributes(raw);
  }

  private TerminalSize size() {
    Size size = terminal.getSize();
    return new TerminalSize(Math.max(0, size.getColumns()), Math.max(0, size.getRows()));
  }

  private void restore() {
    try {
      try {
        display.close();
      } finally {
        terminal.setAttributes(original);
      }
    } catch (IOException | IOError | IllegalStateException gone) {
      // The terminal has hung up or is closed already, so there is nothing left to put back.
    }
  }

  private static boolean isWindows() {
    return System.getProperty("os.name").startsWith("Windows");
  }
}
