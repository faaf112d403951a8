package pagewalk.sim.policy;

import java.util.stream.IntStream;

/** Frames in order from oldest to newest: a doubly linked ring over two arrays. */
final class FrameOrder {
  private final int[] older;
  private final int[] newer;
  private final int ends;

  FrameOrder(int frames) {
    ends = frames;
    // A frame that links to itself is not in the order, and unlinking it is harmless.
    older = IntStream.rangeClosed(0, frames).toArray();
    newer = older.clone();
  }

  int oldest() {
    return newer[ends];
  }

  int newest() {
    return older[ends];
  }

  void makeNewest(int frame) {
    newer[older[frame]] = newer[frame];
    older[newer[frame]] = older[frame];
    older[frame] = newest();
    newer[frame] = ends;
    newer[newest()] = frame;
    older[ends] = frame;
  }
}
