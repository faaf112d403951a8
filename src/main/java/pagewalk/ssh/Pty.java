package pagewalk.ssh;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import pagewalk.puzzle.Limits;
import pagewalk.ui.terminal.Keys;

/**
 * Emulates the kernel's line discipline for a pty. The client's terminal is in raw mode, so the
 * server must provide echo, erasing and carriage returns.
 */
final class Pty implements Keys {
  private static final int DELETE = 0x7F;

  private final ChannelInput input;
  private final Supplier<Optional<String>> warning;
  private int codePoint;
  private int missing;
  private char lowHalf;

  Pty(ChannelInput input, Supplier<Optional<String>> warning) {
    this.input = input;
    this.warning = warning;
  }

  /** Decodes UTF-8 a byte at a time, since a character may be split between packets. */
  @Override
  public int read(Optional<Duration> timeout) throws InterruptedException {
    if (lowHalf != 0) {
      char half = lowHalf;
      lowHalf = 0;
      return half;
    }
    while (true) {
      int b = input.read(timeout);
      if (b < 0x80) {
        missing = b < 0 ? missing : 0;
        return b;
      } else if (b >= 0xC0) {
        missing = b >= 0xF0 ? 3 : b >= 0xE0 ? 2 : 1;
        codePoint = b & (0x3F >> missing);
      } else if (missing > 0) {
        codePoint = codePoint << 6 | (b & 0x3F);
        if (--missing == 0 && Character.isValidCodePoint(codePoint)) {
          char[] halves = Character.toChars(codePoint);
          lowHalf = halves.length == 2 ? halves[1] : 0;
          return halves[0];
        }
      }
    }
  }

  @Override
  public Optional<String> warning() {
    return warning.get();
  }

  /** Wraps a stream so that each newline is written with a carriage return. */
  static OutputStream withReturns(OutputStream raw) {
    return new FilterOutputStream(raw) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        String text = new String(bytes, offset, length, StandardCharsets.ISO_8859_1);
        out.write(text.replace("\n", "\r\n").getBytes(StandardCharsets.ISO_8859_1));
      }
    };
  }

  /** Reads a line with echo and erasing, or nothing after Ctrl-C or Ctrl-D. */
  static Optional<String> editLine(InputStream typed, OutputStream echo) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c = typed.read(); c != '\r' && c != '\n'; c = typed.read()) {
      if (c < 0 || c == 'C' - '@' || (c == 'D' - '@' && line.isEmpty())) {
        return Optional.empty();
      } else if (c == DELETE || c == '\b' || c == 'U' - '@') {
        erase(line, c == 'U' - '@', echo);
      } else if (c == 0x1B) {
        skipSequence(typed);
      } else if (c >= ' ' && line.length() <= Limits.LINE_BYTES) {
        line.append((char) c);
        echo.write(c);
      }
    }
    echo.write(new byte[] {'\r', '\n'});
    return Optional.of(line + "\n");
  }

  /**
   * Erases whole characters. Each char of the line holds one UTF-8 byte, so continuation bytes are
   * erased too.
   */
  private static void erase(StringBuilder line, boolean all, OutputStream echo) throws IOException {
    while (!line.isEmpty()) {
      char gone = line.charAt(line.length() - 1);
      line.setLength(line.length() - 1);
      if ((gone & 0xC0) != 0x80) {
        echo.write(new byte[] {'\b', ' ', '\b'});
        if (!all) {
          return;
        }
      }
    }
  }

  private static void skipSequence(InputStream typed) throws IOException {
    int c = typed.read();
    if (c == '[' || c == 'O') {
      do {
        c = typed.read();
      } while (c >= ' ' && c < '@');
    }
  }
}
