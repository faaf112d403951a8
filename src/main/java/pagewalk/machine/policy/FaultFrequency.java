package pagewalk.machine.policy;

import java.util.List;
import java.util.OptionalLong;
import pagewalk.machine.Frames;

/**
 * Page-fault frequency, after Chu and Opderbeck (1972): memory shrinks when faults are far apart.
 */
final class FaultFrequency extends UseOrder {
  private static final PolicyOption GAP =
      new PolicyOption("gap", 2, 0, Integer.MAX_VALUE, value -> "Here T is " + value + ".");
  static final PolicyType TYPE =
      new PolicyType(
          "pff",
          "PFF",
          "A fault adds its page. If it comes more than T references after the last, only pages"
              + " used in the window from that fault to this stay. If the frames run out, LRU.",
          List.of(GAP),
          spec -> (frames, future) -> new FaultFrequency(frames, spec.option(GAP)),
          Traits.of(Trait.QUOTES_TIMES, Trait.RELEASES_PAGES).keeping("1 bit"));

  private final int gap;

  private long lastFault;

  private FaultFrequency(Frames frames, int gap) {
    super(frames);
    this.gap = gap;
  }

  @Override
  public void resumed(int frame, OptionalLong counter) {
    super.resumed(frame, counter);
    lastFault = Math.max(lastFault, frames.loadedAt(frame));
  }

  @Override
  public void referenceDone(long step) {
    if (frames.loadedAt(stack.newest()) != frames.now()) {
      return;
    }
    while (frames.now() - lastFault > gap && frames.usedAt(stack.oldest()) < lastFault) {
      frames.release(stack.oldest());
      stack.remove(stack.oldest());
    }
    lastFault = frames.now();
  }
}
