package pagewalk.ssh;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import pagewalk.ui.terminal.Keys;

/** A channel's input as a stream, for the modes that read lines. */
final class LineInput extends InputStream {
  /** Gives the next byte, or -1 at the end. */
  private interface Source {
    int next() throws IOException, InterruptedException;
  }

  private final Source source;

  private LineInput(Source source) {
    this.source = source;
  }

  /** Reads raw bytes. Input that is cut off throws, so half a line is never played as a move. */
  LineInput(ChannelInput input, Runnable onWake) {
    this(
        () -> {
          int b = input.read(Optional.empty());
          for (; b == Keys.WAKE; b = input.read(Optional.empty())) {
            onWake.run();
          }
          if (input.isCut()) {
            throw new IOException("the connection has closed");
          }
          return b;
        });
  }

  /** This input as whole lines, edited at a terminal. */
  InputStream edited(OutputStream echo) {
    Queue<Integer> line = new ArrayDeque<>();
    return new LineInput(
        () -> {
          if (line.isEmpty()) {
            Pty.editLine(this, echo).orElse("").chars().forEach(line::add);
          }
          return line.isEmpty() ? -1 : line.remove();
        });
  }

  @Override
  public int read() throws IOException {
    try {
      return source.next();
    } catch (InterruptedException e) {
      throw new InterruptedIOException();
    }
  }

  /** Reads one byte at a time, so that a reader never blocks for more than has arrived. */
  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    return super.read(into, offset, Math.min(1, length));
  }
}
