package pagewalk.machine.policy;

import java.util.List;
import java.util.stream.IntStream;
import pagewalk.machine.Frames;
import pagewalk.machine.Queue;

/** Not recently used: any page of the lowest class 2R + M. A tick clears every R. */
final class Nru extends Ranked {
  static final PolicyType TYPE =
      new PolicyType(
              "nru",
              "NRU",
              "Evict from the lowest class, 2R + M. A use sets R, a write sets M, and a tick clears"
                  + " every R.",
              List.of(PolicyOption.TICK, TIE),
              spec -> (frames, future) -> new Nru(frames, spec),
              Traits.of().keeping("2 bits"))
          .adding("A page loads with R = 1.");

  private final int tick;

  private Nru(Frames frames, PolicySpec spec) {
    super(frames, spec);
    tick = spec.option(PolicyOption.TICK);
  }

  @Override
  long rank(int frame) {
    return (frames.isReferenced(frame) ? 2L : 0) + (frames.isDirty(frame) ? 1 : 0);
  }

  @Override
  public String evidence(int frame) {
    return "has R = "
        + rank(frame) / 2
        + " and M = "
        + rank(frame) % 2
        + ", class "
        + rank(frame)
        + tieEvidence(frame);
  }

  @Override
  public String reason(int frame) {
    return evidence(frame) + ", and none is lower";
  }

  @Override
  public List<Queue> queues() {
    return IntStream.range(0, 4)
        .mapToObj(
            level ->
                new Queue(
                    "Class " + level + ": R" + level / 2 + " M" + level % 2,
                    "",
                    "",
                    IntStream.range(0, frames.filled())
                        .filter(frame -> rank(frame) == level)
                        .mapToObj(frames::pageIn)
                        .toList()))
        .toList();
  }

  @Override
  public int tick() {
    return tick;
  }

  @Override
  public void referenceDone(long step) {
    for (int frame = 0; step % tick == 0 && frame < frames.filled(); frame++) {
      if (frames.isReferenced(frame)) {
        frames.clearReferenced(frame);
        rerank(frame);
      }
    }
  }
}
