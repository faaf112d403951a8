package pagewalk.pack;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pagewalk.generate.GeneratedKind;
import pagewalk.json.Node;
import pagewalk.kinds.Kinds;
import pagewalk.puzzle.Puzzle;
import pagewalk.puzzle.PuzzleKind;
import pagewalk.text.Resources;

/**
 * Lists the built-in puzzles without reading their problems, some of which run a search. Each is
 * read when it is first played. Tests check these packs, so a launch need not.
 */
final class BuiltInPacks {
  /** Read once, by whichever thread asks first. */
  static final List<Pack> ALL = read();

  private final Map<String, PuzzleKind> kinds = new HashMap<>();

  private static final class Once<T> implements Supplier<T> {
    private final Supplier<T> maker;
    private @Nullable T made;

    Once(Supplier<T> maker) {
      this.maker = maker;
    }

    @Override
    public synchronized T get() {
      made = made == null ? maker.get() : made;
      return made;
    }
  }

  private BuiltInPacks() {
    for (PuzzleKind kind : Kinds.all()) {
      kinds.put(kind.id(), kind);
    }
  }

  private static List<Pack> read() {
    BuiltInPacks reader = new BuiltInPacks();
    return Resources.text("packs.txt").lines().map(reader::pack).toList();
  }

  private Pack pack(String file) {
    Outline outline = new Outline(Resources.bytes("puzzles/" + file));
    String id = outline.text("id");
    String title = outline.text("title");
    List<Puzzle> puzzles = new ArrayList<>();
    for (Outline puzzle : outline.children()) {
      PuzzleKind kind =
          puzzle.text("generator").isEmpty()
              ? Objects.requireNonNull(kinds.get(puzzle.text("kind")))
              : new GeneratedKind();
      puzzles.add(
          new Puzzle(
              id,
              title,
              puzzle.text("id"),
              kind,
              puzzle.text("title"),
              new Once<>(() -> script(puzzle)),
              new Once<>(() -> kind.read(Node.parse(id, puzzle.json())))));
    }
    return new Pack(id, title, outline.text("brief"), List.copyOf(puzzles));
  }

  private static Puzzle.Script script(Outline puzzle) {
    JsonObject json = JsonParser.parseString(puzzle.json()).getAsJsonObject();
    return new Puzzle.Script(
        puzzle.text("brief"),
        puzzle.text("debrief"),
        texts(json, "hints"),
        texts(json, "topics"),
        json);
  }

  private static List<String> texts(JsonObject json, String field) {
    List<String> texts = new ArrayList<>();
    if (json.get(field) instanceof JsonArray items) {
      for (JsonElement item : items) {
        texts.add(item.getAsString());
      }
    }
    return List.copyOf(texts);
  }
}
