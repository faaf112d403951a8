package pagewalk.kinds.evict;

import java.util.Random;
import pagewalk.kinds.common.Workload;
import pagewalk.machine.Pager;
import pagewalk.machine.References;

/** Estimates the worst cost of an {@code evict} puzzle, to check that its choices matter. */
final class WorstPlay {
  private static final int RANDOM_PLAYS = 200;

  private WorstPlay() {}

  /** The highest cost among random plays and one that always evicts the page needed soonest. */
  static int cost(Workload workload, int writeCost) {
    References references = workload.references();
    Random random = new Random(0);
    int worst = 0;
    for (int play = 0; play <= RANDOM_PLAYS; play++) {
      Pager pager = new Pager(EvictProblem.LRU, workload.frames(), references);
      int[] nextUse = new int[workload.frames()];
      for (int index = 0; index < references.size(); index++) {
        int soonest = 0;
        for (int frame = 1; play == 0 && frame < nextUse.length; frame++) {
          soonest = nextUse[frame] < nextUse[soonest] ? frame : soonest;
        }
        int victim = play > 0 ? random.nextInt(nextUse.length) : soonest;
        nextUse[pager.access(references.page(index), references.isWrite(index), victim)] =
            references.nextUse(index);
      }
      worst = Math.max(worst, (int) (pager.faults() + writeCost * pager.writeBacks()));
    }
    return worst;
  }
}
