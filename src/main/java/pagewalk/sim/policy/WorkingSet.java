package pagewalk.sim.policy;

import java.util.List;
import java.util.OptionalLong;
import pagewalk.sim.Frames;
import pagewalk.sim.Policy;

/** Denning's working set (CACM 1968): memory holds just the pages of the last few references. */
final class WorkingSet implements Policy {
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
          Traits.of(Trait.QUOTES_TIMES, Trait.RELEASES_PAGES));

  private final Frames frames;
  private final int window;
  private final Order stack = new Order();

  private WorkingSet(Frames frames, int window) {
    this.frames = frames;
    this.window = window;
  }

  @Override
  public int victim(int incoming) {
    return stack.oldest();
  }

  @Override
  public String evidence(int frame) {
    return "was last used at " + frames.when(frames.usedAt(frame));
  }

  @Override
  public String reason(int frame) {
    return evidence(frame) + ", the longest ago";
  }

  @Override
  public void hit(int frame) {
    stack.makeNewest(frame);
  }

  @Override
  public void loaded(int frame) {
    stack.makeNewest(frame);
  }

  @Override
  public void resumed(int frame, OptionalLong counter) {
    stack.makeNewest(frame);
  }

  @Override
  public void referenceDone(long step) {
    while (frames.now() - frames.usedAt(stack.oldest()) >= window) {
      frames.release(stack.oldest());
      stack.remove(stack.oldest());
    }
  }
}
