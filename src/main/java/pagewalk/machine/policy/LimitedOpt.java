package pagewalk.machine.policy;

import pagewalk.machine.Frames;
import pagewalk.machine.NextUses;
import pagewalk.machine.Policy;

/**
 * OPT that sees only the next few references. Every page that is not among them ties. Pages come
 * into view without being used, so ranks cannot be kept in a heap, and a fault visits every frame.
 */
final class LimitedOpt implements Policy {
  static final PolicyOption AHEAD =
      new PolicyOption(
          "ahead",
          Integer.MAX_VALUE,
          1,
          Integer.MAX_VALUE,
          value ->
              value == Integer.MAX_VALUE
                  ? ""
                  : "It sees only the %s after the one that faults, and all pages that it does not see tie."
                      .formatted(PolicyOption.references(value)));
  private static final long UNSEEN = Long.MAX_VALUE;
  private final Frames frames;
  private final NextUses future;
  private final int ahead;
  private final boolean tiesByUse;
  private final boolean tieIsRule;

  LimitedOpt(Frames frames, NextUses future, PolicySpec spec) {
    this.frames = frames;
    this.future = future;
    ahead = spec.option(AHEAD);
    tiesByUse = spec.option(Ranked.TIE) == 1;
    tieIsRule = spec.isGiven(Ranked.TIE);
  }

  /** How many references after this one the frame's page is seen. */
  private long distance(int frame) {
    int next = Opt.nextUse(frames, future, frame);
    long distance = frames.origin() + next + 1 - frames.now();
    return next == future.size() || distance > ahead ? UNSEEN : distance;
  }

  private long tie(int frame) {
    return tiesByUse ? frames.usedAt(frame) : frames.loadedAt(frame);
  }

  @Override
  public int victim(int incoming) {
    int best = 0;
    for (int frame = 1; frame < frames.count(); frame++) {
      int order = Long.compare(distance(frame), distance(best));
      best = order > 0 || (order == 0 && tie(frame) < tie(best)) ? frame : best;
    }
    return best;
  }

  @Override
  public boolean allows(int frame, int incoming) {
    return tieIsRule ? frame == victim(incoming) : distance(frame) == distance(victim(incoming));
  }

  @Override
  public String evidence(int frame) {
    if (distance(frame) != UNSEEN) {
      return "is next used at " + frames.when(frames.now() + distance(frame));
    }
    return "is not "
        + (ahead == 1 ? "the next reference" : "among the next " + ahead + " references")
        + (tieIsRule
            ? ", and was " + (tiesByUse ? "last used" : "loaded") + " at " + frames.when(tie(frame))
            : "");
  }

  @Override
  public String reason(int frame) {
    return evidence(frame) + (distance(frame) == UNSEEN ? "" : ", the furthest off");
  }
}
