package pagewalk.sim.policy;

import java.util.List;
import pagewalk.sim.Frames;
import pagewalk.sim.Policy;
import pagewalk.sim.References;

/** Belady's optimal policy: the page whose next use is furthest off goes. */
final class Opt implements Policy {
  static final PolicyType TYPE =
      new PolicyType(
          "opt",
          "OPT",
          "Evict the page whose next use is furthest off, or never comes. Any tied page is right.",
          List.of(),
          spec -> Opt::new);

  private final Frames frames;
  private final References references;

  private Opt(Frames frames, References references) {
    this.frames = frames;
    this.references = references;
  }

  @Override
  public int victim(int incoming) {
    int best = 0;
    for (int frame = 1; frame < frames.count(); frame++) {
      int later = nextUse(frame) - nextUse(best);
      if (later > 0 || (later == 0 && frames.loadedAt(frame) < frames.loadedAt(best))) {
        best = frame;
      }
    }
    return best;
  }

  @Override
  public boolean allows(int frame, int incoming) {
    return nextUse(frame) == nextUse(victim(incoming));
  }

  @Override
  public String evidence(int frame) {
    return isFinished(frame)
        ? "is never used again"
        : "is next used at step " + (nextUse(frame) + 1);
  }

  @Override
  public String reason(int frame) {
    return evidence(frame) + (isFinished(frame) ? "" : ", the furthest off");
  }

  private boolean isFinished(int frame) {
    return nextUse(frame) == references.size();
  }

  private int nextUse(int frame) {
    return references.nextUse((int) frames.usedAt(frame) - 1);
  }
}
