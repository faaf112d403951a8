package pagewalk.pack;

import java.util.ArrayList;
import java.util.List;
import pagewalk.input.json.Node;
import pagewalk.puzzle.Puzzle;
import pagewalk.text.Resources;

/**
 * Lists the built-in puzzles without reading their problems, some of which run a search. Each is
 * read when it is first played. Tests check these packs, so a launch need not.
 */
final class BuiltInPacks {
  /** Read once, by whichever thread asks first. */
  static final List<Pack> ALL =
      Section.BUILT_IN.keySet().stream().map(id -> pack(id + ".json")).toList();

  private BuiltInPacks() {}

  private static Pack pack(String file) {
    Node root = Node.parse(file, Resources.text("puzzles/" + file));
    String id = root.field("id").text();
    String title = root.text("title", id);
    List<Puzzle> puzzles = new ArrayList<>();
    for (Node node : root.items("puzzles")) {
      puzzles.add(PackReader.unchecked(node, id, title));
    }
    return new Pack(id, title, root.text("brief", ""), List.copyOf(puzzles));
  }
}
