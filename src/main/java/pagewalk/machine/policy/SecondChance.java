package pagewalk.machine.policy;

import java.util.List;
import pagewalk.machine.Frames;
import pagewalk.machine.Policy;
import pagewalk.machine.Queue;
import pagewalk.machine.Visit;

/** FIFO, except that a page which reaches the front with R = 1 loses its R and goes to the back. */
final class SecondChance implements Policy {
  static final PolicyType TYPE =
      new PolicyType(
              "second-chance",
              "Second chance",
              "If the page at the front has R = 1, clear R and send it to the back. If it has R ="
                  + " 0, evict it.",
              List.of(PolicyOption.LOAD),
              spec ->
                  (frames, future) -> new SecondChance(frames, spec.option(PolicyOption.LOAD) == 1),
              Traits.of(Trait.IGNORES_CONSECUTIVE_HITS).oftenTakenFor("fifo").keeping("1 bit"))
          .adding("A new page joins the back. A hit sets R.");

  private final Frames frames;
  private final boolean loadSetsR;
  private final Order queue = new Order();

  private SecondChance(Frames frames, boolean loadSetsR) {
    this.frames = frames;
    this.loadSetsR = loadSetsR;
  }

  @Override
  public int victim(int incoming) {
    int frame = queue.oldest();
    while (frame != Frames.NONE && frames.isReferenced(frame)) {
      frame = queue.after(frame);
    }
    return frame == Frames.NONE ? queue.oldest() : frame;
  }

  @Override
  public String evidence(int frame) {
    return "has R = " + Ring.digit(frames.isReferenced(frame));
  }

  @Override
  public String reason(int frame) {
    return frames.isReferenced(frame)
        ? "was at the front again after every page had had its chance"
        : "was the first to reach the front with R = 0";
  }

  @Override
  public int hand() {
    return Math.max(0, queue.oldest());
  }

  @Override
  public List<Queue> queues() {
    return List.of(new Queue("The queue", "front", "back", queue.pagesIn(frames)));
  }

  @Override
  public List<Visit.Verb> verbs() {
    return List.of(Visit.Verb.CLEAR);
  }

  @Override
  public List<Visit> sweep() {
    return Clock.sweepThrough(frames, queue.items());
  }

  @Override
  public void evicting(int frame) {
    while (queue.oldest() != frame || frames.isReferenced(frame)) {
      frames.clearReferenced(queue.oldest());
      queue.makeNewest(queue.oldest());
    }
  }

  @Override
  public void loaded(int frame) {
    queue.makeNewest(frame);
    if (!loadSetsR) {
      frames.clearReferenced(frame);
    }
  }
}
