package pagewalk.machine.policy;

import java.util.List;
import pagewalk.machine.Frames;
import pagewalk.machine.Policy;

/** FIFO and LIFO: the victim is at one end of the order of loading. A hit changes nothing. */
final class LoadOrder implements Policy {
  static final PolicyType FIFO =
      new PolicyType(
          "fifo",
          "FIFO",
          "Evict the page that was loaded first. A hit changes nothing.",
          List.of(),
          spec -> (frames, future) -> new LoadOrder(frames, false),
          Traits.of(Trait.QUOTES_TIMES, Trait.IGNORES_CONSECUTIVE_HITS)
              .oftenTakenFor("lru")
              .keeping("nothing"));
  static final PolicyType LIFO =
      new PolicyType(
          "lifo",
          "LIFO",
          "Evict the page that was loaded last. A hit changes nothing.",
          List.of(),
          spec -> (frames, future) -> new LoadOrder(frames, true),
          Traits.of(Trait.STACK, Trait.QUOTES_TIMES, Trait.IGNORES_CONSECUTIVE_HITS)
              .keeping("nothing"));

  private final Frames frames;
  private final Order order;
  private final boolean newestGoes;

  private LoadOrder(Frames frames, boolean newestGoes) {
    this.frames = frames;
    this.order = new Order();
    this.newestGoes = newestGoes;
  }

  @Override
  public int victim(int incoming) {
    return newestGoes ? order.newest() : order.oldest();
  }

  @Override
  public String evidence(int frame) {
    return "was loaded at " + frames.when(frames.loadedAt(frame));
  }

  @Override
  public String reason(int frame) {
    return evidence(frame) + (newestGoes ? ", after the others" : ", before the others");
  }

  @Override
  public void loaded(int frame) {
    order.makeNewest(frame);
  }
}
