package pagewalk.machine.policy;

import pagewalk.machine.Frames;
import pagewalk.machine.Policy;

/**
 * A policy whose hand goes round the frames. The hand rests while the frames fill, and stops just
 * past each victim.
 */
abstract class HandPolicy implements Policy {
  final Frames frames;
  private final boolean loadSetsR;
  int hand;

  HandPolicy(Frames frames, PolicySpec spec) {
    this.frames = frames;
    loadSetsR = spec.option(PolicyOption.LOAD) == 1;
  }

  @Override
  public int hand() {
    return hand;
  }

  @Override
  public void pointHand(int frame) {
    hand = frame;
  }

  @Override
  public void loaded(int frame) {
    if (!loadSetsR) {
      frames.clearReferenced(frame);
    }
  }

  /** The frame that the hand visits after this one. */
  int next(int frame) {
    return frame + 1 == frames.count() ? 0 : frame + 1;
  }

  /** The frame whose number is this many above the hand's, wrapping round. */
  final int ahead(int places) {
    return (hand + places) % frames.count();
  }

  static int digit(boolean bit) {
    return bit ? 1 : 0;
  }
}
