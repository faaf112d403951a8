package pagewalk.machine.policy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import pagewalk.machine.Frames;
import pagewalk.machine.Policy;

/** The generalised clock: each page has a small counter in place of its R bit. */
final class CountingClock implements Policy {
  private static final PolicyOption BITS =
      new PolicyOption("bits", 2, 1, 8, value -> "A counter stops at " + ((1 << value) - 1) + ".");
  static final PolicyType TYPE =
      new PolicyType(
          "gclock",
          "GCLOCK",
          "A page loads with a counter of 1, and a hit adds 1. The hand takes 1 off and moves on."
              + " At 0 it evicts, then rests on the next frame.",
          List.of(BITS),
          spec -> (frames, future) -> new CountingClock(frames, spec),
          Traits.of(Trait.MOVABLE_HAND).oftenTakenFor("clock").keeping("2 bits"));
  private final Frames frames;
  private final int most;
  private int[] counters;
  private int hand;

  private CountingClock(Frames frames, PolicySpec spec) {
    this.frames = frames;
    most = (1 << spec.option(BITS)) - 1;
    counters = new int[frames.capacity()];
  }

  private int next(int frame) {
    return frame + 1 == frames.count() ? 0 : frame + 1;
  }

  @Override
  public int victim(int incoming) {
    int best = hand;
    for (int frame = next(hand); frame != hand && counters[best] > 0; frame = next(frame)) {
      best = counters[frame] < counters[best] ? frame : best;
    }
    return best;
  }

  @Override
  public String evidence(int frame) {
    return "has the counter " + counters[frame];
  }

  @Override
  public String reason(int frame) {
    return "was the first that the hand found at 0, starting from frame " + hand;
  }

  @Override
  public Map<String, String> notes(int frame) {
    return Map.of("count", String.valueOf(counters[frame]));
  }

  @Override
  public String status() {
    return "The hand is on frame " + hand + ".";
  }

  @Override
  public void pointHand(int frame) {
    hand = frame;
  }

  @Override
  public void hit(int frame) {
    counters[frame] = Math.min(most, counters[frame] + 1);
  }

  @Override
  public void evicting(int frame) {
    while (hand != frame || counters[frame] > 0) {
      counters[hand] = Math.max(0, counters[hand] - 1);
      hand = next(hand);
    }
    hand = next(frame);
  }

  @Override
  public void loaded(int frame) {
    counters[frame] = 1;
  }

  @Override
  public void resumed(int frame, OptionalLong counter) {
    counters[frame] = (int) Math.min(most, counter.orElse(1));
  }

  @Override
  public void grown() {
    counters = Arrays.copyOf(counters, frames.capacity());
  }
}
