package pagewalk.machine.policy;

import pagewalk.machine.Frames;
import pagewalk.machine.Policy;

/**
 * A policy whose hand goes round the frames. It rests while they fill, and stops just past its
 * victim.
 */
abstract class Ring implements Policy {
  final Frames frames;
  private final boolean loadSetsR;
  int hand;

  Ring(Frames frames, PolicySpec spec) {
    this.frames = frames;
    loadSetsR = spec.option(PolicyOption.LOAD) == 1;
  }

  @Override
  public final int hand() {
    return hand;
  }

  @Override
  public final void pointHand(int frame) {
    hand = frame;
  }

  @Override
  public void loaded(int frame) {
    if (!loadSetsR) {
      frames.clearReferenced(frame);
    }
  }

  final int next(int frame) {
    return frame + 1 == frames.count() ? 0 : frame + 1;
  }

  /** The frame this many places on from the hand. */
  final int ahead(int places) {
    return (hand + places) % frames.count();
  }

  static int digit(boolean bit) {
    return bit ? 1 : 0;
  }
}
