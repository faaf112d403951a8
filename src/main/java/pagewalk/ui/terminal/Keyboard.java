package pagewalk.ui.terminal;

import java.io.IOException;
import java.io.Reader;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;

/** A terminal's input as events. Waiting blocks, so an idle game uses no CPU. */
final class Keyboard {
  private static final int END = -1;
  private static final int WAKE = -2;
  private static final int BACKLOG = 4096;

  private final BlockingQueue<Integer> characters = new ArrayBlockingQueue<>(BACKLOG);
  private final Deque<Input> ready = new ArrayDeque<>();
  private final KeyDecoder decoder = new KeyDecoder(ready::add);

  Keyboard(Reader in) {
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

  /** Asks for a redraw, from any thread. If the queue is full, one is coming anyway. */
  boolean wake() {
    return characters.offer(WAKE);
  }

  /** The next event, or nothing if the time runs out first. */
  Optional<Input> next(Optional<Duration> timeout) throws InterruptedException {
    while (ready.isEmpty()) {
      Optional<Duration> wait = decoder.patience().or(() -> timeout);
      Integer c =
          wait.isEmpty()
              ? characters.take()
              : characters.poll(wait.get().toNanos(), TimeUnit.NANOSECONDS);
      if (c == null) {
        decoder.giveUp();
        break;
      } else if (c == END || c == WAKE) {
        ready.add(Input.of(c == END ? Input.Type.QUIT : Input.Type.REDRAW));
      } else {
        decoder.feed((char) c.intValue());
      }
    }
    return Optional.ofNullable(ready.poll());
  }
}
