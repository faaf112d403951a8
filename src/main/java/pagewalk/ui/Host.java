package pagewalk.ui;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import pagewalk.classroom.Seat;
import pagewalk.ui.terminal.Tty;

/**
 * What a command is given: by the process, or by a connection to a server.
 *
 * @param seat the packs and progress to use in place of this machine's, on a server
 * @param charset of the input. Unless it is UTF-8, lines of output keep to ASCII
 */
public record Host(
    Map<String, String> environment,
    InputStream in,
    PrintWriter out,
    PrintWriter err,
    Optional<Tty> tty,
    Optional<Seat> seat,
    Charset charset) {

  // Java 22 to 24 have a console even in a pipe. JLine then finds no terminal, and play is plain.
  @SuppressWarnings("SystemConsoleNull")
  public static Host real() {
    return new Host(
        System.getenv(),
        System.in,
        writer(new FileOutputStream(FileDescriptor.out)),
        writer(new FileOutputStream(FileDescriptor.err)),
        System.console() == null ? Optional.empty() : Optional.of(Tty.local()),
        Optional.empty(),
        consoleCharset());
  }

  /** A Windows console has a code page of its own. Files and pipes are UTF-8 everywhere. */
  private static Charset consoleCharset() {
    // For a console, Java gives its code page, such as cp437. For a pipe, it gives windows-1252 or
    // none.
    String name =
        System.getProperty("sun.stdout.encoding", System.getProperty("stdout.encoding", ""));
    boolean console =
        System.getProperty("os.name").startsWith("Windows")
            && name.matches("(?i)(cp|ms|ibm|x-ibm)\\d+")
            && !name.endsWith("65001");
    return console && Charset.isSupported(name) ? Charset.forName(name) : UTF_8;
  }

  public static PrintWriter writer(OutputStream out) {
    return new PrintWriter(new BufferedWriter(new OutputStreamWriter(out, UTF_8)), true);
  }

  /** The same streams and terminal, for a player of a class. */
  public Host seated(Seat player) {
    return new Host(environment, in, out, err, tty, Optional.of(player), UTF_8);
  }

  /** PAGEWALK_SAVES, or else the platform's folder for a user's data. */
  public Path savesFolder() {
    return variable("PAGEWALK_SAVES")
        .map(Path::of)
        .orElseGet(() -> dataFolder().resolve("pagewalk"));
  }

  private Path dataFolder() {
    String system = System.getProperty("os.name");
    Path home = Path.of(variable("HOME").orElse(System.getProperty("user.home")));
    if (system.startsWith("Windows")) {
      return variable("LOCALAPPDATA").map(Path::of).orElse(home);
    }
    return system.startsWith("Mac")
        ? home.resolve("Library/Application Support")
        : variable("XDG_DATA_HOME")
            .map(Path::of)
            .filter(Path::isAbsolute)
            .orElse(home.resolve(".local/share"));
  }

  private Optional<String> variable(String name) {
    return Optional.ofNullable(environment.get(name)).filter(value -> !value.isEmpty());
  }
}
