package pagewalk.kinds.kernel;

import java.util.OptionalInt;

/** What a frame can hold: a page, or the private copy of it that {@code owner} made by writing. */
record FrameContent(Page page, OptionalInt owner) {
  static FrameContent of(Page page) {
    return new FrameContent(page, OptionalInt.empty());
  }

  static FrameContent copy(Page page, int pid) {
    return new FrameContent(page, OptionalInt.of(pid));
  }

  /** The name to show, such as "A", or "A'" for a private copy. */
  String name() {
    return page.name()
        + (owner.isEmpty() ? "" : page.pids().size() > 2 ? "'" + owner.getAsInt() : "'");
  }
}
