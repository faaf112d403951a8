package pagewalk.kinds.kernel;

import java.util.Optional;

/**
 * A physical frame.
 *
 * @param free whether it is free. A free frame in the pool still holds its last page
 * @param stamp when it was last used, or when it was freed
 */
record Frame(Optional<FrameContent> content, boolean free, boolean pinned, long stamp) {
  static final Frame EMPTY = new Frame(Optional.empty(), true, false, 0);

  String name() {
    return content.map(FrameContent::name).orElse("-");
  }

  boolean holds(FrameContent wanted) {
    return content.isPresent() && content.get().equals(wanted);
  }
}
