package pagewalk.machine.policy;

import java.util.List;
import java.util.OptionalLong;
import pagewalk.machine.Frames;
import pagewalk.machine.Policy;

/**
 * LRU and MRU: the victim is at one end of the order of last use. Policies that fall back on LRU
 * extend it.
 */
class UseOrder implements Policy {
  static final PolicyType LRU =
      new PolicyType(
          "lru",
          "LRU",
          "Evict the page that was used longest ago. A hit renews a page.",
          List.of(),
          spec -> (frames, future) -> new UseOrder(frames),
          Traits.of(Trait.STACK, Trait.QUOTES_TIMES, Trait.IGNORES_CONSECUTIVE_HITS)
              .oftenTakenFor("fifo")
              .keeping("1 time"));
  static final PolicyType MRU =
      new PolicyType(
          "mru",
          "MRU",
          "Evict the page that was used last. A hit counts as a use.",
          List.of(),
          spec -> (frames, future) -> new UseOrder(frames, true),
          Traits.of(Trait.STACK, Trait.QUOTES_TIMES, Trait.IGNORES_CONSECUTIVE_HITS)
              .oftenTakenFor("lru")
              .keeping("1 time"));

  final Frames frames;
  final Order stack = new Order();
  private final boolean topGoes;

  /** Plain LRU. */
  UseOrder(Frames frames) {
    this(frames, false);
  }

  private UseOrder(Frames frames, boolean topGoes) {
    this.frames = frames;
    this.topGoes = topGoes;
  }

  @Override
  public int victim(int incoming) {
    return topGoes ? stack.newest() : stack.oldest();
  }

  @Override
  public String evidence(int frame) {
    return "was last used at " + frames.when(frames.usedAt(frame));
  }

  @Override
  public String reason(int frame) {
    return evidence(frame) + (topGoes ? ", the most recently" : ", the longest ago");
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
}
