package pagewalk.machine.policy;

import pagewalk.machine.Frames;
import pagewalk.machine.NextUses;
import pagewalk.machine.Policy;

/** Belady's optimal policy: the page whose next use is furthest off goes. */
final class Opt extends Ranked {
  static final PolicyType TYPE =
      new PolicyType("opt", "OPT", Opt::create, LimitedOpt.AHEAD, TIE)
          .rule("Evict the page whose next use is furthest off, or never comes.")
          .traits("the future", Trait.SEES_FUTURE, Trait.STACK, Trait.IGNORES_CONSECUTIVE_HITS)
          .oftenTakenFor("lru");

  private final NextUses future;

  private Opt(Frames frames, NextUses future, PolicySpec spec) {
    super(frames, spec);
    this.future = future;
  }

  private static Policy create(Frames frames, PolicySpec spec, NextUses future) {
    return spec.hasLimitedSight()
        ? new LimitedOpt(frames, future, spec)
        : new Opt(frames, future, spec);
  }

  @Override
  long rank(int frame) {
    return -nextUse(frames, future, frame);
  }

  @Override
  public String evidence(int frame) {
    int next = nextUse(frames, future, frame);
    String when = frames.when(frames.origin() + next + 1);
    return (next == future.size() ? "is never used again" : "is next used at " + when)
        + tieEvidence(frame);
  }

  @Override
  public String reason(int frame) {
    return evidence(frame) + (-rank(frame) == future.size() ? "" : ", the furthest off");
  }

  /** The index at which a frame's page is next used. */
  static int nextUse(Frames frames, NextUses future, int frame) {
    long step = frames.usedAt(frame) - frames.origin();
    return step > 0 ? future.nextUse((int) step - 1) : future.firstUse(frames.pageIn(frame));
  }
}
