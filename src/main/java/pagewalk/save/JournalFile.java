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
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;

/** The journal's bytes: whole lines in, whole lines out, under a lock that other games respect. */
final class JournalFile {
  private static final int LOCK_TRIES = 200;
  private static final long LOCK_PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(10);

  /**
   * A file lock belongs to the whole process, and closing any channel on the file drops it. So the
   * games of one process take turns at each file, and close a channel only during their turn.
   */
  private static final Map<Path, ReentrantLock> TURNS = new ConcurrentHashMap<>();

  private final ReentrantLock turn;
  private final Path folder;
  private final Path path;
  private long known;

  JournalFile(Path folder) {
    this.folder = folder;
    this.path = folder.resolve("journal.jsonl");
    this.turn =
        TURNS.computeIfAbsent(path.toAbsolutePath().normalize(), any -> new ReentrantLock());
  }

  /**
   * What has been added since the last look.
   *
   * @param fromStart the file shrank or went, so these lines replace all that was known
   * @param tail what follows the last line end
   */
  @SuppressWarnings("ArrayRecordComponent")
  record News(boolean fromStart, List<byte[]> lines, byte[] tail) {}

  /** The bytes read or written so far. */
  long size() {
    return known;
  }

  Path path() {
    return path;
  }

  /** Reads with no lock, and creates nothing. */
  News peek() throws IOException {
    turn.lock();
    try (FileChannel channel = FileChannel.open(path, StandardOpenOption.READ)) {
      return read(channel);
    } catch (NoSuchFileException none) {
      return new News(false, List.of(), new byte[0]);
    } finally {
      turn.unlock();
    }
  }

  /** Something to do while the file is locked. */
  interface Locked {
    void run(FileChannel channel) throws IOException;
  }

  /** Opens the file for writing, and holds its lock for an action. */
  void withLock(Locked action) throws IOException {
    turn.lock();
    try (FileChannel channel = openToWrite()) {
      for (int tries = 0; channel.tryLock() == null; tries++) {
        if (tries == LOCK_TRIES) {
          throw new IOException("another game is holding it");
        }
        LockSupport.parkNanos(LOCK_PAUSE_NANOS);
      }
      action.run(channel);
    } finally {
      turn.unlock();
    }
  }

  private FileChannel openToWrite() throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    return FileChannel.open(
        path, StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.CREATE);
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
    byte[] bytes = lines.getBytes(UTF_8);
    write(channel, bytes);
    known += bytes.length;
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

  /** Waits for the disk, and holds nothing that a move needs meanwhile. */
  void sync() throws IOException {
    FileChannel channel = FileChannel.open(path, StandardOpenOption.WRITE);
    try {
      channel.force(false);
    } finally {
      turn.lock();
      try {
        channel.close();
      } finally {
        turn.unlock();
      }
    }
  }
}
