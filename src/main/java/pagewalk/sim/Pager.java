package pagewalk.sim;

/** Demand paging under one policy. It keeps counts only, and allocates nothing per reference. */
public final class Pager {
  private final Frames frames;
  private final Policy policy;
  private long steps;
  private long faults;
  private long writeBacks;

  public Pager(Policy.Factory factory, int frameCount, References references) {
    frames = new Frames(frameCount);
    policy = factory.create(frames, references);
  }

  /** Runs a whole string. */
  public static Pager run(Policy.Factory factory, int frameCount, References references) {
    // Frames that can never fill change no count, so they need no storage.
    Pager pager = new Pager(factory, Math.min(frameCount, references.distinctPages()), references);
    for (int index = 0; index < references.size(); index++) {
      pager.access(references.page(index), references.isWrite(index), Frames.NONE);
    }
    return pager;
  }

  /**
   * Makes one reference and returns its frame. If a page has to go, it is the one in the frame
   * {@code victim}; given {@link Frames#NONE}, the policy chooses.
   */
  public int access(int page, boolean write, int victim) {
    int frame = frames.frameOf(page);
    if (frame == Frames.NONE) {
      frame = makeRoom(page, victim);
      faults++;
      frames.load(frame, page, ++steps);
      frames.touch(frame, write, steps);
      policy.loaded(frame);
    } else {
      frames.touch(frame, write, ++steps);
      policy.hit(frame);
    }
    policy.referenceDone(steps);
    return frame;
  }

  private int makeRoom(int page, int victim) {
    if (!frames.isFull()) {
      policy.missed(page);
      return frames.filled();
    }
    int frame = victim == Frames.NONE ? policy.victim(page) : victim;
    if (frames.isDirty(frame)) {
      writeBacks++;
    }
    policy.missed(page);
    policy.evicting(frame);
    return frame;
  }

  public Frames frames() {
    return frames;
  }

  public Policy policy() {
    return policy;
  }

  /** Every fault, first loads included. */
  public long faults() {
    return faults;
  }

  /** The faults that found no free frame. */
  public long evictions() {
    return faults - frames.filled();
  }

  public long hits() {
    return steps - faults;
  }

  public long writeBacks() {
    return writeBacks;
  }
}
