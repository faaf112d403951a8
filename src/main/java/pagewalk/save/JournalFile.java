package pagewalk.save;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** The journal's bytes: whole lines in, whole lines out, under a lock that other games respect. */
final class JournalFile {
  private static final int LOCK_TRIES = 200;
  private static final long LOCK_PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(10);

  private final Path folder;
  private final Path path;
  private long known;

  JournalFile(Path folder) {
    this.folder = folder;
    this.path = folder.resolve("journal.jsonl");
  }

  /**
   * What has been added since the last look.
   *
   * @param fromStart the file shrank or went, so these lines replace all that was known
   * @param tail what follows the last line end
   */
  @SuppressWarnings("ArrayRecordComponent")
  record News(boolean fromStart, List<byte[]> lines, byte[] tail) {}

  Path path() {
    return path;
  }

  /** Reads with no lock, and creates nothing. */
  News peek() throws IOException {
    try (FileChannel channel = FileChannel.open(path, StandardOpenOption.READ)) {
      return read(channel);
    } catch (NoSuchFileException none) {
      return new News(false, List.of(), new byte[0]);
    }
  }

  /** Opens the file for writing, and holds its lock until the channel is closed. */
  FileChannel lock() throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    FileChannel channel =
        FileChannel.open(
            path, StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.CREATE);
    try {
      for (int tries = 0; tries < LOCK_TRIES; tries++) {
        if (channel.tryLock() != null) {
          return channel;
        }
        LockSupport.parkNanos(LOCK_PAUSE_NANOS);
      }
      throw new IOException("another game is holding it");
    } catch (IOException e) {
      channel.close();
      throw e;
    }
  }

  News read(FileChannel channel) throws IOException {
    long size = channel.size();
    boolean fromStart = size < known;
    long start = fromStart ? 0 : known;
    if (size - start > Integer.MAX_VALUE / 2) {
      throw new IOException("it is too large");
    }
    ByteBuffer buffer = ByteBuffer.allocate((int) (size - start));
    int got = 0;
    while (got >= 0 && buffer.hasRemaining()) {
      got = channel.read(buffer, start + buffer.position());
    }
    byte[] bytes = buffer.array();
    List<byte[]> lines = new ArrayList<>();
    int lineStart = 0;
    for (int at = 0; at < buffer.position(); at++) {
      if (bytes[at] == '\n') {
        lines.add(Arrays.copyOfRange(bytes, lineStart, at));
        lineStart = at + 1;
      }
    }
    known = start + lineStart;
    return new News(fromStart, lines, Arrays.copyOfRange(bytes, lineStart, buffer.position()));
  }

  /** Adds whole lines, or leaves the file as it was. */
  void append(FileChannel channel, String lines) throws IOException {
    write(channel, lines.getBytes(UTF_8));
    known = channel.size();
  }

  /** Ends a last line that is whole but for its line end, so that the next read finds it. */
  void endTail(FileChannel channel) throws IOException {
    write(channel, new byte[] {'\n'});
  }

  void dropTail(FileChannel channel) throws IOException {
    channel.truncate(known);
  }

  private static void write(FileChannel channel, byte[] bytes) throws IOException {
    long end = channel.size();
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    try {
      while (buffer.hasRemaining()) {
        channel.write(buffer, end + buffer.position());
      }
    } catch (IOException e) {
      channel.truncate(end);
      throw e;
    }
  }

  /** Where these damaged bytes are kept. The same damage always has the same name. */
  Path asidePath(byte[] damaged) {
    return folder.resolve(
        "damaged-" + UUID.nameUUIDFromBytes(damaged).toString().substring(0, 8) + ".txt");
  }

  /** Keeps a copy of damaged bytes, and says whether it is the first. */
  boolean keepAside(byte[] damaged) throws IOException {
    Path aside = asidePath(damaged);
    if (Files.exists(aside) && Files.size(aside) == damaged.length) {
      return false;
    }
    Files.write(
        aside,
        damaged,
        StandardOpenOption.CREATE,
        StandardOpenOption.WRITE,
        StandardOpenOption.SYNC);
    return true;
  }

  void sync() throws IOException {
    try (FileChannel channel = FileChannel.open(path, StandardOpenOption.WRITE)) {
      channel.force(true);
    }
  }
}
