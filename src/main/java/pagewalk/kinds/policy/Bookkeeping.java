package pagewalk.kinds.policy;

import pagewalk.machine.Run;
import pagewalk.machine.Snapshot;

/** The bookkeeping that a puzzle can show the player, such as LRU's stack. */
enum Bookkeeping {
  NONE,
  QUEUE,
  STACK,
  STAMPS,
  /** A table with a row for each page, showing everything the policy stores about it. */
  TABLE,
  /** The policy's own lists. */
  LISTS;

  /**
   * Returns the bookkeeping that a puzzle shows by default, found by playing one step of a fresh
   * run. The classic policies need only the memory chart.
   */
  static Bookkeeping standard(Run run) {
    Snapshot first = run.advance().after();
    if (!first.queues().isEmpty()) {
      return LISTS;
    }
    return run.frames().origin() == 0 && first.notes().get(0).isEmpty() ? NONE : TABLE;
  }

  /** Returns the bookkeeping that an exam shows instead of this one, given a fresh run. */
  Bookkeeping inExam(Run run) {
    // These lists would give the victim away. If memory starts empty, the chart is enough.
    if ((this == QUEUE || this == STACK || this == STAMPS) && run.memory().isEmpty()) {
      return NONE;
    }
    if (run.policy().verbs().isEmpty()) {
      return this;
    }
    // An exam draws no clock face, so a sweep's counts and ages need a table.
    return run.advance().after().notes().get(0).isEmpty() ? NONE : TABLE;
  }
}
