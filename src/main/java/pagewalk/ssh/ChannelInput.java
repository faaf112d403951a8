package pagewalk.ssh;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import pagewalk.ui.terminal.Keys;

/**
 * The bytes that a client has sent and its game has not yet read. The client may send more only as
 * they are read, so excess input stays on the client. Network threads never block here.
 */
final class ChannelInput {

  private final Deque<byte[]> packets = new ArrayDeque<>();
  private final IntConsumer onRead;
  private final CpuLimiter cpuLimiter = new CpuLimiter();
  private int position;
  private boolean woken;
  private boolean ended;
  private volatile boolean cut;

  /** {@code onRead} is called with the size of each packet once it has been fully read. */
  ChannelInput(IntConsumer onRead) {
    this.onRead = onRead;
  }

  void add(byte[] packet) {
    if (packet.length > 0) {
      change(() -> packets.add(packet));
    }
  }

  /** Makes the next read give {@link Keys#WAKE}. */
  void wake() {
    change(() -> woken = true);
  }

  /** Ends the input after what has already come. */
  void end() {
    change(() -> ended = true);
  }

  /** Ends the input now. */
  void cut() {
    change(() -> cut = true);
  }

  boolean isCut() {
    return cut;
  }

  private synchronized void change(Runnable change) {
    change.run();
    notifyAll();
  }

  /** The next byte, or one of the constants of {@link Keys}. Only the game's thread may call it. */
  int read(Optional<Duration> timeout) throws InterruptedException {
    await(cpuLimiter.restOwed(), () -> cut);
    byte[] packet;
    synchronized (this) {
      long nanos = timeout.map(Duration::toNanos).orElse(Long.MAX_VALUE);
      await(nanos, () -> cut || woken || ended || !packets.isEmpty());
      if (cut || woken || packets.isEmpty()) {
        int event = cut ? Keys.END : woken ? Keys.WAKE : ended ? Keys.END : Keys.NOTHING;
        woken = false;
        return event;
      }
      packet = packets.getFirst();
      if (++position < packet.length) {
        return packet[position - 1] & 0xFF;
      }
      packets.removeFirst();
      position = 0;
    }
    onRead.accept(packet.length);
    return packet[packet.length - 1] & 0xFF;
  }

  private synchronized void await(long nanos, BooleanSupplier ready) throws InterruptedException {
    long start = System.nanoTime();
    for (long left = nanos; left > 0 && !ready.getAsBoolean(); ) {
      TimeUnit.NANOSECONDS.timedWait(this, left);
      left = nanos - (System.nanoTime() - start);
    }
  }
}
