package pagewalk.machine.stream;

import pagewalk.machine.Pager;

/** The totals of one policy's run. Faults include compulsory misses, and evictions do not. */
public record Counts(long faults, long hits, long writeBacks, long evictions) {
  static Counts of(Pager pager) {
    return new Counts(pager.faults(), pager.hits(), pager.writeBacks(), pager.evictions());
  }
}
