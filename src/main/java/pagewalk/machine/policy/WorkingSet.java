package pagewalk.machine.policy;

import java.util.List;
import pagewalk.machine.Frames;

/** Denning's working set (CACM 1968): memory holds just the pages of the last few references. */
final class WorkingSet extends UseOrder {
  private static final PolicyOption WINDOW =
      new PolicyOption(
          "window",
          4,
          1,
          Integer.MAX_VALUE,
          value ->
              "The window is the last " + (value == 1 ? "reference." : value + " references."));

  static final PolicyType TYPE =
      new PolicyType(
          "working-set",
          "Working set",
          "A page leaves as soon as it drops out of the window. If the frames run out first, LRU.",
          List.of(WINDOW),
          spec -> (frames, future) -> new WorkingSet(frames, spec.option(WINDOW)),
          Traits.of(Trait.QUOTES_TIMES, Trait.RELEASES_PAGES).keeping("1 time"));

  private final int window;

  private WorkingSet(Frames frames, int window) {
    super(frames);
    this.window = window;
  }

  @Override
  public void referenceDone(long step) {
    while (frames.now() - frames.usedAt(stack.oldest()) >= window) {
      frames.release(stack.oldest());
      stack.remove(stack.oldest());
    }
  }
}
