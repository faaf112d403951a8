package pagewalk.kinds.policy;

import pagewalk.kinds.common.Workload;
import pagewalk.machine.Run;
import pagewalk.machine.Snapshot;
import pagewalk.machine.Start;
import pagewalk.machine.policy.PolicySpec;

/** The bookkeeping that a puzzle can show the player, such as LRU's stack. */
enum Bookkeeping {
  NONE,
  QUEUE,
  STACK,
  STAMPS,
  /** A row for each page, with all that the policy knows of it. */
  TABLE,
  /** The policy's own lists. */
  LISTS;

  /** The policy as the structure that it is. The classic policies need nothing but the chart. */
  static Bookkeeping standard(Workload workload, PolicySpec policy, Start start) {
    Snapshot first =
        new Run(policy, workload.frames(), workload.references(), start).advance().after();
    if (!first.queues().isEmpty()) {
      return LISTS;
    }
    return start.time() == 0 && first.notes().get(0).isEmpty() ? NONE : TABLE;
  }
}
