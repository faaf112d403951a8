package pagewalk.sim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Physical memory: the page in each frame, with its R and M bits and its times. */
public final class Frames {
  /** No frame, or no page. */
  public static final int NONE = -1;

  private final int[] pageIn;
  private final boolean[] referenced;
  private final boolean[] dirty;
  private final long[] loadedAt;
  private final long[] usedAt;
  private int[] frameOf = new int[0];
  private int filled;

  Frames(int count) {
    pageIn = new int[count];
    referenced = new boolean[count];
    dirty = new boolean[count];
    loadedAt = new long[count];
    usedAt = new long[count];
    Arrays.fill(pageIn, NONE);
  }

  public int count() {
    return pageIn.length;
  }

  /** Frames fill lowest first, so this is also the next free frame. */
  public int filled() {
    return filled;
  }

  public boolean isFull() {
    return filled == count();
  }

  /** The frame that holds a page, or {@link #NONE}. */
  public int frameOf(int page) {
    return page < frameOf.length ? frameOf[page] : NONE;
  }

  public int pageIn(int frame) {
    return pageIn[frame];
  }

  public boolean isReferenced(int frame) {
    return referenced[frame];
  }

  /** Clears R, as a policy's sweep or tick does. */
  public void clearReferenced(int frame) {
    referenced[frame] = false;
  }

  public boolean isDirty(int frame) {
    return dirty[frame];
  }

  /** The step at which the frame's page was loaded. */
  public long loadedAt(int frame) {
    return loadedAt[frame];
  }

  /** The step at which the frame's page was last used. */
  public long usedAt(int frame) {
    return usedAt[frame];
  }

  /** A copy of the filled frames. */
  public List<Resident> residents() {
    List<Resident> residents = new ArrayList<>(filled);
    for (int frame = 0; frame < filled; frame++) {
      residents.add(
          new Resident(
              frame,
              pageIn[frame],
              referenced[frame],
              dirty[frame],
              loadedAt[frame],
              usedAt[frame]));
    }
    return residents;
  }

  void load(int frame, int page, long step) {
    if (pageIn[frame] == NONE) {
      filled++;
    } else {
      frameOf[pageIn[frame]] = NONE;
    }
    if (page >= frameOf.length) {
      int known = frameOf.length;
      frameOf = Arrays.copyOf(frameOf, Math.max(page + 1, known * 2));
      Arrays.fill(frameOf, known, frameOf.length, NONE);
    }
    frameOf[page] = frame;
    pageIn[frame] = page;
    dirty[frame] = false;
    loadedAt[frame] = step;
  }

  void touch(int frame, boolean write, long step) {
    referenced[frame] = true;
    dirty[frame] |= write;
    usedAt[frame] = step;
  }
}
