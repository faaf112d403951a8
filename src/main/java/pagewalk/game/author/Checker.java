package pagewalk.game.author;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import pagewalk.input.json.Node;
import pagewalk.pack.Draft;
import pagewalk.pack.Library;
import pagewalk.text.Resources;
import pagewalk.text.Text;

/** Checks packs one after another, and reports any two that have the same id. */
public final class Checker {
  private final Map<String, Path> ids = new HashMap<>();

  /** Reads and plays a pack. */
  public Verdict check(Path file) {
    Draft draft = Draft.read(file);
    Verdict verdict = Verdict.of(draft);
    if (draft.id().isEmpty()) {
      return verdict;
    }
    Path folder = file.toAbsolutePath().normalize().getParent();
    Path other = ids.putIfAbsent(folder + "/" + draft.id().toLowerCase(Locale.ROOT), file);
    String id = Text.quote(draft.id());
    if (other != null) {
      String message =
          "%s has the id %s too, so only one of them can be on the map"
              .formatted(Text.clean(other.toString()), id);
      return verdict.withNoteOnId(message, true);
    }
    String message =
        "a built-in pack has the id %s, so students cannot add this one. Choose another"
            .formatted(id);
    boolean clashes = Library.isBuiltIn(draft.id()) && !isACopyOfItsPuzzles(draft);
    return clashes ? verdict.withNoteOnId(message, false) : verdict;
  }

  /** Whether the draft is a built-in pack's own source, which may share that pack's id. */
  private static boolean isACopyOfItsPuzzles(Draft draft) {
    return Resources.find("puzzles/" + draft.id() + ".json")
        .map(text -> Node.parse("", text).toJson())
        .equals(draft.root().map(Node::toJson));
  }
}
