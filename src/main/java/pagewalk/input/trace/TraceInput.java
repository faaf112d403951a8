package pagewalk.input.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import pagewalk.text.InputException;
import pagewalk.text.Text;

/**
 * A trace's bytes, unzipped, in an encoding of which ASCII is part, and with no byte-order mark.
 */
final class TraceInput {
  private static final int MAGIC = 4;
  private static final Map<String, String> OTHER_PACKERS =
      Map.of(
          "28b52ffd",
          "zstd -dc",
          "fd377a58",
          "xz -dc",
          "425a6839",
          "bzip2 -dc",
          "504b0304",
          "unzip -p");

  private final String name;
  private final long size;
  private final AtomicLong taken = new AtomicLong();
  private InputStream in;
  private boolean gzipped;

  private TraceInput(String name, InputStream raw, long size) {
    this.name = name;
    this.size = size;
    in =
        new FilterInputStream(raw) {
          @Override
          public int read(byte[] into, int at, int most) throws IOException {
            int count = super.read(into, at, most);
            taken.addAndGet(Math.max(0, count));
            return count;
          }

          // GZIPInputStream looks for another member only if bytes are available, and a pipe may
          // lag.
          @Override
          public int available() {
            return 1;
          }
        };
  }

  static TraceInput open(String file, InputStream standardInput) {
    String name = file.equals("-") ? "standard input" : Text.clean(file);
    TraceInput input;
    try {
      Path path = Path.of(file);
      input =
          file.equals("-")
              ? new TraceInput(name, standardInput, 0)
              : new TraceInput(name, Files.newInputStream(path), Files.size(path));
    } catch (IOException e) {
      throw new InputException(name + ": " + InputException.reason(e));
    }
    try {
      input.unwrap();
      return input;
    } catch (IOException e) {
      input.close();
      throw input.failure(e);
    }
  }

  private void unwrap() throws IOException {
    String magic = peek();
    gzipped = magic.startsWith("1f8b");
    if (gzipped) {
      in = new GZIPInputStream(in, 1 << 16);
      magic = peek();
    }
    if (OTHER_PACKERS.containsKey(magic)) {
      close();
      throw new InputException(
          name
              + ": only gzip is unpacked here. Pipe it in: "
              + OTHER_PACKERS.get(magic)
              + " FILE | pagewalk sim --trace - ...");
    }
    boolean unmarked = magic.length() == 2 * MAGIC && !magic.startsWith("0000");
    if (magic.startsWith("fffe")
        || (unmarked && magic.startsWith("00", 2) && magic.endsWith("00"))) {
      in = new Narrowed(in, StandardCharsets.UTF_16LE);
    } else if (magic.startsWith("feff")
        || (unmarked && magic.startsWith("00") && magic.startsWith("00", 4))) {
      in = new Narrowed(in, StandardCharsets.UTF_16BE);
    }
    while (peek().startsWith("efbbbf")) {
      in.readNBytes(3);
    }
  }

  /** The next few bytes in hex, left to be read again. */
  private String peek() throws IOException {
    byte[] first = in.readNBytes(MAGIC);
    PushbackInputStream again = new PushbackInputStream(in, MAGIC);
    again.unread(first);
    in = again;
    return HexFormat.of().formatHex(first);
  }

  /** Reads until {@code count} bytes have come or the input has ended, and says how many came. */
  int read(byte[] into, int at, int count) {
    try {
      return in.readNBytes(into, at, count);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private InputException failure(IOException e) {
    String reason =
        e instanceof EOFException
            ? "the gzip data is cut short"
            : e instanceof ZipException ? "the gzip data is damaged" : InputException.reason(e);
    return new InputException(name + ": " + reason);
  }

  String name() {
    return name;
  }

  boolean isGzipped() {
    return gzipped;
  }

  OptionalDouble shareRead() {
    return size > 0
        ? OptionalDouble.of(Math.min(1, (double) taken.get() / size))
        : OptionalDouble.empty();
  }

  void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** UTF-16, as PowerShell writes it, turned into UTF-8. */
  private static final class Narrowed extends InputStream {
    private final Reader text;
    private final char[] chars = new char[1 << 14];
    private ByteBuffer bytes = ByteBuffer.allocate(0);

    Narrowed(InputStream wide, Charset charset) {
      text = new InputStreamReader(wide, charset);
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int at, int most) throws IOException {
      if (!bytes.hasRemaining()) {
        int count = text.read(chars);
        if (count < 0) {
          return -1;
        }
        bytes = ByteBuffer.wrap(new String(chars, 0, count).getBytes(UTF_8));
      }
      int count = Math.min(most, bytes.remaining());
      bytes.get(into, at, count);
      return count;
    }

    @Override
    public void close() throws IOException {
      text.close();
    }
  }
}
