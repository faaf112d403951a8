package pagewalk.ui.terminal.io;

import java.io.IOException;
import java.io.Reader;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import pagewalk.ui.terminal.Keys;

/** Keys from a reader. A read cannot time out or be woken, so it runs on its own thread. */
public final class ReaderKeys implements Keys {
  public static final char CONTROL_Z = 'Z' - '@';

  private static final int BACKLOG = 4096;

  private final BlockingQueue<Integer> characters = new ArrayBlockingQueue<>(BACKLOG);

  public ReaderKeys(Reader in) {
    Thread reader = new Thread(() -> pump(in), "keyboard");
    reader.setDaemon(true);
    reader.start();
  }

  private void pump(Reader in) {
    try {
      int c;
      do {
        c = readOrEnd(in);
        characters.put(c);
      } while (c != END);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static int readOrEnd(Reader in) {
    try {
      return in.read();
    } catch (IOException hungUp) {
      return END;
    }
  }

  /** Requests a redraw, from any thread. If the queue is full, a redraw will happen anyway. */
  public boolean wake() {
    return characters.offer(WAKE);
  }

  /** Adds a key as if it had been typed, from any thread. */
  public boolean press(char key) {
    return characters.offer((int) key);
  }

  @Override
  public int read(Optional<Duration> timeout) throws InterruptedException {
    Integer c =
        timeout.isEmpty()
            ? characters.take()
            : characters.poll(timeout.get().toNanos(), TimeUnit.NANOSECONDS);
    return c == null ? NOTHING : c;
  }
}
