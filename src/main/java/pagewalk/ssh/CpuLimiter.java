package pagewalk.ssh;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.concurrent.TimeUnit;

/**
 * Limits one game's thread to a tenth of a core, after a burst allowance that no human exhausts. It
 * measures CPU time, so keys, resizes and huge windows are all charged at their real cost.
 */
final class CpuLimiter {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
  private static final long BURST_NANOS = TimeUnit.SECONDS.toNanos(2);
  private static final long LOOK_EVERY_NANOS = TimeUnit.MILLISECONDS.toNanos(5);
  private static final int SHARE = 10;

  private long credit = BURST_NANOS;
  private long lastLook = System.nanoTime();
  private long cpuThen;

  /** How many nanoseconds the calling thread should rest before it does more. */
  long restOwed() {
    long now = System.nanoTime();
    if (now - lastLook < LOOK_EVERY_NANOS) {
      return 0;
    }
    long cpu = THREADS.getCurrentThreadCpuTime();
    credit = Math.min(BURST_NANOS, credit + (now - lastLook) / SHARE - (cpu - cpuThen));
    lastLook = now;
    cpuThen = cpu;
    return Math.max(0, -credit * SHARE);
  }
}
