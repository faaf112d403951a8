package pagewalk.kinds.kernel;

import java.util.OptionalInt;

/** What a frame can hold: a page, or the private copy of it that {@code owner} made by writing. */
record Content(Page page, OptionalInt owner) {
  static Content of(Page page) {
    return new Content(page, OptionalInt.empty());
  }

  static Content copy(Page page, int pid) {
    return new Content(page, OptionalInt.of(pid));
  }

  /** "A", or "A'" for a copy. */
  String name() {
    return page.name()
        + (owner.isEmpty() ? "" : page.pids().size() > 2 ? "'" + owner.getAsInt() : "'");
  }
}
