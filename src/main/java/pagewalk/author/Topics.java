package pagewalk.author;

import java.util.List;
import pagewalk.pack.Library;

/** The topics that the built-in packs teach. */
final class Topics {
  static final List<String> ALL =
      new Library(List.of())
          .packs().stream()
              .flatMap(pack -> pack.puzzles().stream())
              .flatMap(puzzle -> puzzle.topics().stream())
              .distinct()
              .toList();

  private Topics() {}
}
