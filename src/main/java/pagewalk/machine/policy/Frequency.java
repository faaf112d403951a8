package pagewalk.machine.policy;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import pagewalk.machine.Frames;

/** LFU and MFU: the victim has the fewest references, or the most. */
final class Frequency extends Ranked {
  private static final PolicyOption KEEP =
      new PolicyOption(
          "keep",
          0,
          0,
          1,
          value ->
              value == 1 ? "A count outlives eviction." : "A page that comes back starts again.");

  static final PolicyType LFU = type("lfu", "fewest", 1, "lru");
  static final PolicyType MFU = type("mfu", "most", -1, "lfu");

  private final int sign;
  private final boolean keeps;
  private long[] counts;
  private long[] kept = new long[0];

  private Frequency(Frames frames, PolicySpec spec, int sign) {
    super(frames, spec);
    this.sign = sign;
    keeps = spec.option(KEEP) == 1;
    counts = new long[frames.capacity()];
  }

  private static PolicyType type(String name, String extreme, int sign, String takenFor) {
    return new PolicyType(
        name,
        name.toUpperCase(Locale.ROOT),
        "Evict the page with the " + extreme + " uses, counting the one that loaded it.",
        List.of(TIE, KEEP),
        spec -> (frames, future) -> new Frequency(frames, spec, sign),
        Traits.of().oftenTakenFor(takenFor).keeping("1 count"));
  }

  @Override
  long rank(int frame) {
    return sign * counts[frame];
  }

  @Override
  public String evidence(int frame) {
    return "has " + counts[frame] + (counts[frame] == 1 ? " use" : " uses") + tieEvidence(frame);
  }

  @Override
  public String reason(int frame) {
    return evidence(frame) + (sign > 0 ? ", and none has fewer" : ", and none has more");
  }

  @Override
  public Map<String, String> notes(int frame) {
    return Map.of("uses", String.valueOf(counts[frame]));
  }

  @Override
  public void hit(int frame) {
    counts[frame]++;
    rerank(frame);
  }

  @Override
  public void evicting(int frame) {
    if (keeps) {
      int page = frames.pageIn(frame);
      kept = page < kept.length ? kept : Arrays.copyOf(kept, Math.max(page + 1, kept.length * 2));
      kept[page] = counts[frame];
    }
  }

  @Override
  public void loaded(int frame) {
    int page = frames.pageIn(frame);
    counts[frame] = page < kept.length ? kept[page] : 0;
    hit(frame);
  }

  @Override
  public void resumed(int frame, OptionalLong counter) {
    counts[frame] = counter.orElse(1);
    rerank(frame);
  }

  @Override
  public void grown() {
    super.grown();
    counts = Arrays.copyOf(counts, frames.capacity());
  }
}
