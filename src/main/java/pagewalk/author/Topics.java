package pagewalk.author;

import pagewalk.pack.Library;
import java.util.List;

/** The topics that the built-in packs teach. */
final class Topics {
  static final List<String> ALL = new Library(List.of()).packs().stream().flatMap(pack -> pack.puzzles().stream()).flatMap(puzzle -> puzzle.topics().stream()).distinct().toList();

  private Topics() {}
}
