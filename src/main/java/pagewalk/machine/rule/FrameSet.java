package pagewalk.machine.rule;

import java.util.Arrays;

/** A set of frames that is quick to add to and to iterate over, in no order. */
final class FrameSet {
  private int[] members = new int[0];
  private boolean[] present = new boolean[0];
  private int size;

  void grow(int capacity) {
    members = Arrays.copyOf(members, capacity);
    present = Arrays.copyOf(present, capacity);
  }

  int size() {
    return size;
  }

  int get(int index) {
    return members[index];
  }

  void add(int frame) {
    if (!present[frame]) {
      present[frame] = true;
      members[size++] = frame;
    }
  }

  /** Removes and returns the member at an index. The last member takes its place. */
  int removeAt(int index) {
    int frame = members[index];
    present[frame] = false;
    members[index] = members[--size];
    return frame;
  }
}
