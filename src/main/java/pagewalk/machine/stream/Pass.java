package pagewalk.machine.stream;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * One read of a feed, shared by any number of sinks, on every core.
 *
 * <p>Batches go round a small ring. One worker fills them, which keeps the reader's tables in one
 * core's cache. Any worker that is free gives the sink that is furthest behind its next batch.
 */
public final class Pass {
  private static final int RING = 8;
  private static final long WATCH_MILLIS = 200;

  /** Is told a few times a second how far a pass has got, on the thread that started it. */
  public interface Watcher {

    /** Every sink has had this many references. */
    void reached(long references);
  }

  private final Feed feed;
  private final Batch[] ring = new Batch[RING];

  /** For each batch, the sinks that are free and want it next. */
  private final List<Deque<Sink>> waiting = new ArrayList<>();

  /** For each batch, how many sinks have yet to finish it. */
  private final int[] owed = new int[RING];

  private final int sinks;
  private final CountDownLatch over = new CountDownLatch(1);
  private long filled;
  private long retired;
  private long references;

  private boolean ended;
  private @Nullable Throwable failure;

  private Pass(Feed feed, List<? extends Sink> sinks) {
    this.feed = feed;
    this.sinks = sinks.size();
    for (int slot = 0; slot < RING; slot++) {
      ring[slot] = new Batch();
      waiting.add(new ArrayDeque<>());
    }
    waiting.get(0).addAll(sinks);
  }

  /**
   * Runs to the end, and returns the number of references. Whatever a worker throws is thrown here.
   */
  public static long run(Feed feed, List<? extends Sink> sinks, Watcher watcher) {
    Pass pass = new Pass(feed, sinks);
    for (int i = Math.min(sinks.size() + 1, Runtime.getRuntime().availableProcessors());
        i > 0;
        i--) {
      boolean reader = i == 1;
      Thread worker = new Thread(() -> pass.work(reader), "pass");
      // After a failure, one may still be waiting for input that never comes.
      worker.setDaemon(true);
      worker.start();
    }
    try {
      while (!pass.over.await(WATCH_MILLIS, TimeUnit.MILLISECONDS)) {
        watcher.reached(pass.reached());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      pass.fail(e);
    }
    return pass.reached();
  }

  private synchronized long reached() {
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure != null) {
      throw failure instanceof RuntimeException known ? known : new IllegalStateException(failure);
    }
    return references;
  }

  private synchronized void fail(Throwable cause) {
    failure = failure == null ? cause : failure;
    over.countDown();
    notifyAll();
  }

  /** A sink and the number of its batch. With no sink, the job is to fill that batch. */
  private record Job(@Nullable Sink sink, long batch) {}

  private void work(boolean reader) {
    try {
      for (Job job = take(reader); job != null; job = take(reader)) {
        Batch batch = ring[slot(job.batch())];
        Sink sink = job.sink();
        if (sink == null) {
          batch.clear();
          wasFilled(feed.fill(batch));
        } else {
          sink.accept(batch);
          wasUsed(sink, job.batch());
        }
      }
    } catch (InterruptedException | RuntimeException | Error e) {
      fail(e);
    }
  }

  private synchronized @Nullable Job take(boolean reader) throws InterruptedException {
    while (over.getCount() > 0) {
      // One slot stays empty, for the sinks that have caught up to wait in.
      if (reader && !ended && filled - retired < RING - 1) {

        return new Job(null, filled);
      }
      for (long batch = retired; batch < filled; batch++) {
        Sink sink = waiting.get(slot(batch)).poll();
        if (sink != null) {
          return new Job(sink, batch);
        }
      }
      wait();
    }
    return null;
  }

  private synchronized void wasFilled(boolean more) {
    owed[slot(filled++)] = sinks;

    ended = !more;
    retire();
  }

  private synchronized void wasUsed(Sink sink, long batch) {
    owed[slot(batch)]--;
    waiting.get(slot(batch + 1)).add(sink);
    retire();
  }

  private void retire() {
    while (retired < filled && owed[slot(retired)] == 0) {
      references += ring[slot(retired++)].size();
    }
    if (ended && retired == filled) {
      over.countDown();
    }
    notifyAll();
  }

  private static int slot(long batch) {
    return (int) (batch % RING);
  }
}
