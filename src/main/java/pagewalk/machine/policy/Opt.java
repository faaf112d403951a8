package pagewalk.machine.policy;

import java.util.List;
import pagewalk.machine.Frames;
import pagewalk.machine.NextUses;

/** Belady's optimal policy: the page whose next use is furthest off goes. */
final class Opt extends Ranked {
  static final PolicyType TYPE =
      new PolicyType(
          "opt",
          "OPT",
          "Evict the page whose next use is furthest off, or never comes.",
          List.of(LimitedOpt.AHEAD, TIE),
          spec ->
              (frames, future) ->
                  spec.hasLimitedSight()
                      ? new LimitedOpt(frames, future, spec)
                      : new Opt(frames, future, spec),
          Traits.of(Trait.SEES_FUTURE, Trait.STACK, Trait.IGNORES_CONSECUTIVE_HITS)
              .oftenTakenFor("lru")
              .keeping("the future"));

  private final NextUses future;

  private Opt(Frames frames, NextUses future, PolicySpec spec) {
    super(frames, spec);
    this.future = future;
  }

  @Override
  long rank(int frame) {
    return -nextUse(frame);
  }

  @Override
  public String evidence(int frame) {
    return (isFinished(frame)
            ? "is never used again"
            : "is next used at " + frames.when(frames.origin() + nextUse(frame) + 1))
        + tieEvidence(frame);
  }

  @Override
  public String reason(int frame) {
    return evidence(frame) + (isFinished(frame) ? "" : ", the furthest off");
  }

  private boolean isFinished(int frame) {
    return nextUse(frame) == future.size();
  }

  private int nextUse(int frame) {
    return nextUse(frames, future, frame);
  }

  /** The index at which a frame's page is next used. */
  static int nextUse(Frames frames, NextUses future, int frame) {
    long step = frames.usedAt(frame) - frames.origin();
    return step > 0 ? future.nextUse((int) step - 1) : future.firstUse(frames.pageIn(frame));
  }
}
