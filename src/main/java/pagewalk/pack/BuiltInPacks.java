package pagewalk.pack;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pagewalk.json.Node;
import pagewalk.puzzle.Problem;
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

  private BuiltInPacks() {}

  private static List<Pack> read() {
    BuiltInPacks reader = new BuiltInPacks();
    return Resources.text("packs.txt").lines().map(reader::pack).toList();
  }

  private Pack pack(String file) {
    JsonObject json = JsonParser.parseString(Resources.text("puzzles/" + file)).getAsJsonObject();
    String id = text(json, "id");
    String title = text(json, "title");
    List<Puzzle> puzzles = new ArrayList<>();
    for (JsonElement puzzle : json.getAsJsonArray("puzzles")) {
      puzzles.add(puzzle(puzzle.getAsJsonObject(), id, title));
    }
    return new Pack(id, title, text(json, "brief"), List.copyOf(puzzles));
  }

  private Puzzle puzzle(JsonObject json, String packId, String packTitle) {
    Supplier<Node> node = () -> Node.parse(packId, json.toString());
    PuzzleKind kind =
        kinds.computeIfAbsent(
            text(json, "kind") + json.has("generator"), any -> PackReader.kind(node.get()));
    Supplier<Problem> problem =
        new Supplier<>() {
          private @Nullable Problem read;

          @Override
          public synchronized Problem get() {
            read = read == null ? PackReader.puzzle(node.get(), packId, packTitle).problem() : read;
            return read;
          }
        };
    return new Puzzle(
        packId,
        packTitle,
        text(json, "id"),
        kind,
        text(json, "title"),
        text(json, "brief"),
        text(json, "debrief"),
        texts(json, "hints"),
        texts(json, "topics"),
        problem,
        json);
  }

  private static String text(JsonObject json, String field) {
    return json.has(field) ? json.get(field).getAsString() : "";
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
