package pagewalk.sim.policy;

import java.util.List;
import pagewalk.sim.Frames;
import pagewalk.sim.Policy;

/** Clock: a hand goes round the frames, clearing R bits, and evicts at the first R = 0. */
final class Clock implements Policy {
  private static final PolicyOption LOAD =
      new PolicyOption("load", 1, 0, 1, value -> "A page loads with R = " + value + ".");
  static final PolicyType TYPE =
      new PolicyType(
          "clock",
          "Clock",
          "At R = 1 the hand clears R and moves on. At R = 0 it evicts, then rests on the next"
              + " frame.",
          List.of(LOAD),
          spec -> (frames, references) -> new Clock(frames, spec.option(LOAD) == 1));

  private final Frames frames;
  private final boolean loadSetsR;
  private int hand;

  private Clock(Frames frames, boolean loadSetsR) {
    this.frames = frames;
    this.loadSetsR = loadSetsR;
  }

  @Override
  public int victim(int incoming) {
    int frame = hand;
    while (frames.isReferenced(frame)) {
      frame = next(frame);
      if (frame == hand) {
        break;
      }
    }
    return frame;
  }

  @Override
  public String evidence(int frame) {
    return "has R = " + (frames.isReferenced(frame) ? 1 : 0);
  }

  @Override
  public String reason(int frame) {
    if (frames.isReferenced(frame)) {
      return "was under the hand after a full turn had cleared every R";
    }
    return frame == hand
        ? "was under the hand with R = 0"
        : "was the first with R = 0 after the hand left frame " + hand;
  }

  @Override
  public int hand() {
    return hand;
  }

  @Override
  public void evicting(int frame) {
    // The hand reaches a victim whose R is set only by going once round.
    while (hand != frame || frames.isReferenced(frame)) {
      frames.clearReferenced(hand);
      hand = next(hand);
    }
    hand = next(frame);
  }

  @Override
  public void loaded(int frame) {
    if (!loadSetsR) {
      frames.clearReferenced(frame);
    }
  }

  private int next(int frame) {
    return frame + 1 == frames.count() ? 0 : frame + 1;
  }
}
