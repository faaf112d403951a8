package pagewalk.machine.policy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import pagewalk.machine.Frames;

/**
 * NFU and aging: at each tick a page's R goes into its counter, and the lowest counter is evicted.
 * A new page has no count until the next tick, so R is ranked above the counter. With {@code
 * rank=counter} it is not, and with long ticks new pages evict each other.
 */
final class Counters extends Ranked {
  private static final PolicyOption BITS = new PolicyOption("bits", 8, 1, 32, value -> "");

  private static final PolicyOption RANK =
      PolicyOption.words(
          "rank",
          List.of("r", "counter"),
          value ->
              value == 0
                  ? "A page with R = 1 goes only if none has R = 0."
                  : "Only the counter decides, whatever R is.");

  /** More than any counter reaches. */
  private static final long R_WEIGHT = 1L << 60;

  static final PolicyType NFU =
      new PolicyType(
              "nfu",
              "NFU",
              "Evict the lowest counter. A tick adds R to it and clears R. A new page starts at 0.",
              List.of(PolicyOption.TICK, RANK, TIE),
              spec -> (frames, future) -> new Counters(frames, spec, 0),
              Traits.of().keeping("1 bit, 1 count"))
          .adding("Every use sets R, a load included.");
  static final PolicyType AGING =
      new PolicyType(
              "aging",
              "Aging",
              "Evict the lowest counter. A tick shifts it right, puts R in at the left and clears"
                  + " R.",
              List.of(PolicyOption.TICK, BITS, RANK, TIE),
              spec -> (frames, future) -> new Counters(frames, spec, spec.option(BITS)),
              Traits.of().keeping("9 bits"))
          .inFull(
              spec ->
                  "Evict the lowest counter. Counters have "
                      + spec.option(BITS)
                      + " bits, and a new page's is 0. Every use sets R, a load included. A tick"
                      + " shifts each counter right, puts R in at the left and clears R.");

  private final int tick;

  /** The width of a shift register, or 0 if counters only add. */
  private final int bits;

  private final boolean ranksR;
  private long[] counters;

  private Counters(Frames frames, PolicySpec spec, int bits) {
    super(frames, spec);
    this.bits = bits;
    tick = spec.option(PolicyOption.TICK);
    ranksR = spec.option(RANK) == 0;
    counters = new long[frames.capacity()];
  }

  @Override
  long rank(int frame) {
    return counters[frame] + (ranksR && frames.isReferenced(frame) ? R_WEIGHT : 0);
  }

  private String show(int frame) {
    return bits == 0
        ? String.valueOf(counters[frame])
        : Long.toBinaryString(counters[frame] | (1L << bits)).substring(1);
  }

  @Override
  public String evidence(int frame) {
    String bit = ranksR ? "R = " + (frames.isReferenced(frame) ? 1 : 0) + " and " : "";
    return "has " + bit + "the counter " + show(frame) + tieEvidence(frame);
  }

  @Override
  public String reason(int frame) {
    if (!ranksR) {
      return evidence(frame) + ", and none is lower";
    }
    return evidence(frame)
        + (frames.isReferenced(frame)
            ? ". Every R is 1, and no counter is lower"
            : ", and no page with R = 0 has a lower counter");
  }

  @Override
  public Map<String, String> notes(int frame) {
    return Map.of("counter", show(frame));
  }

  @Override
  public int tick() {
    return tick;
  }

  @Override
  public int counterBits() {
    return bits;
  }

  @Override
  public void loaded(int frame) {
    resumed(frame, OptionalLong.empty());
  }

  @Override
  public void resumed(int frame, OptionalLong counter) {
    counters[frame] = counter.orElse(0);
    rerank(frame);
  }

  @Override
  public void referenceDone(long step) {
    for (int frame = 0; step % tick == 0 && frame < frames.filled(); frame++) {
      long used = frames.isReferenced(frame) ? 1 : 0;
      long next =
          bits == 0 ? counters[frame] + used : (counters[frame] >>> 1) | (used << (bits - 1));
      frames.clearReferenced(frame);
      if (next != counters[frame] || (ranksR && used == 1)) {
        counters[frame] = next;
        rerank(frame);
      }
    }
  }

  @Override
  public void grown() {
    super.grown();
    counters = Arrays.copyOf(counters, frames.capacity());
  }
}
