package pagewalk.ui.lines;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import pagewalk.game.Game;
import pagewalk.json.JsonLine;
import pagewalk.pack.Pack;
import pagewalk.puzzle.Grade;
import pagewalk.puzzle.Puzzle;

/** The packs, their puzzles and the player's stars. */
public final class PackList {
  private PackList() {}

  /** As text. */
  public static void text(Game game, LineIo io) {
    int width =
        game.packs().stream()
            .flatMap(pack -> pack.puzzles().stream())
            .mapToInt(puzzle -> puzzle.key().length())
            .max()
            .orElse(1);
    String gap = "";
    for (Pack pack : game.packs()) {
      io.say(
          gap
              + pack.title()
              + ": "
              + game.stars(pack)
              + " of "
              + pack.puzzles().size() * Grade.MOST_STARS
              + " stars"
              + (game.isFinished(pack) ? ", complete" : ""));
      for (Puzzle puzzle : pack.puzzles()) {
        io.say(
            "  "
                + Grade.symbols(game.stars(puzzle))
                + "  "
                + puzzle.key()
                + " ".repeat(width - puzzle.key().length() + 2)
                + puzzle.title()
                + (game.isInPlay(puzzle) ? " (in play)" : ""));
      }
      gap = "\n";
    }
  }

  /** As one JSON object. */
  public static void json(Game game, LineIo io) {
    JsonArray packs = new JsonArray();
    for (Pack pack : game.packs()) {
      JsonArray puzzles = new JsonArray();
      pack.puzzles().forEach(puzzle -> puzzles.add(json(game, puzzle)));
      JsonObject json = new JsonObject();
      json.addProperty("id", pack.id());
      json.addProperty("title", pack.title());
      json.addProperty("complete", game.isFinished(pack));
      json.add("puzzles", puzzles);
      packs.add(json);
    }
    JsonObject root = new JsonObject();
    root.add("packs", packs);
    io.say(root);
  }

  private static JsonObject json(Game game, Puzzle puzzle) {
    JsonObject json = new JsonObject();
    json.addProperty("id", puzzle.id());
    json.addProperty("kind", puzzle.kind().id());
    json.addProperty("title", puzzle.title());
    json.add("topics", JsonLine.strings(puzzle.topics()));
    json.addProperty("stars", game.stars(puzzle));
    json.addProperty("finished", game.isFinished(puzzle));
    return json;
  }
}
