package pagewalk.sim.policy;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import pagewalk.sim.Frames;
import pagewalk.sim.Policy;

/**
 * A policy that gives each frame a rank and evicts the lowest. The frames are kept in a binary
 * heap.
 */
abstract class Ranked implements Policy {
  static final PolicyOption TIE =
      PolicyOption.words(
          "tie",
          List.of("fifo", "lru"),
          value ->
              "Of tied pages, the one "
                  + (value == 0 ? "loaded first" : "used longest ago")
                  + " goes.");

  final Frames frames;
  private final boolean tiesByUse;
  private final boolean tieIsRule;
  private final long[] ranks;
  private final long[] ties;
  private final int[] heap;
  private final int[] placeOf;
  private int size;

  Ranked(Frames frames, PolicySpec spec) {
    this.frames = frames;
    tiesByUse = spec.option(TIE) == 1;
    tieIsRule = spec.isGiven(TIE);
    ranks = new long[frames.count()];
    ties = new long[frames.count()];
    heap = new int[frames.count()];
    placeOf = new int[frames.count()];
    Arrays.fill(placeOf, Frames.NONE);
  }

  /** A frame's rank now. Call {@link #rerank} whenever it may have changed. */
  abstract long rank(int frame);

  @Override
  public final int victim(int incoming) {
    return heap[0];
  }

  @Override
  public final boolean allows(int frame, int incoming) {
    return tieIsRule ? frame == heap[0] : ranks[frame] == ranks[heap[0]];
  }

  /** What sets a frame apart from another of its rank, to follow its evidence. */
  final String tieEvidence(int frame) {
    boolean tied =
        IntStream.range(0, size).anyMatch(other -> other != frame && ranks[other] == ranks[frame]);
    return tieIsRule && tied
        ? " and was " + (tiesByUse ? "last used" : "loaded") + " at " + frames.when(ties[frame])
        : "";
  }

  @Override
  public void hit(int frame) {
    rerank(frame);
  }

  @Override
  public void loaded(int frame) {
    rerank(frame);
  }

  @Override
  public void resumed(int frame, OptionalLong counter) {
    rerank(frame);
  }

  final void rerank(int frame) {
    ranks[frame] = rank(frame);
    ties[frame] = tiesByUse ? frames.usedAt(frame) : frames.loadedAt(frame);
    int place = placeOf[frame] == Frames.NONE ? size++ : placeOf[frame];
    while (place > 0 && isBelow(frame, heap[(place - 1) / 2])) {
      put(heap[(place - 1) / 2], place);
      place = (place - 1) / 2;
    }
    for (int child = 2 * place + 1; child < size; child = 2 * place + 1) {
      child += child + 1 < size && isBelow(heap[child + 1], heap[child]) ? 1 : 0;
      if (!isBelow(heap[child], frame)) {
        break;
      }
      put(heap[child], place);
      place = child;
    }
    put(frame, place);
  }

  private boolean isBelow(int frame, int other) {
    return ranks[frame] != ranks[other] ? ranks[frame] < ranks[other] : ties[frame] < ties[other];
  }

  private void put(int frame, int place) {
    heap[place] = frame;
    placeOf[frame] = place;
  }
}
