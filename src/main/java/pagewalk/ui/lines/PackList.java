package pagewalk.ui.lines;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pagewalk.game.Game;
import pagewalk.game.assign.WorkStatus;
import pagewalk.input.json.Json;
import pagewalk.pack.Pack;
import pagewalk.puzzle.Grade;
import pagewalk.puzzle.Marks;
import pagewalk.puzzle.Puzzle;
import pagewalk.text.Text;

/** The packs, their puzzles and the player's stars or, for set work, marks. */
public final class PackList {
  private PackList() {}

  /** As text, which {@code inWords} has no stars or columns. */
  public static void text(Game game, LineIo io, boolean inWords) {
    int width =
        game.packs().stream()
            .flatMap(pack -> pack.puzzles().stream())
            .mapToInt(puzzle -> puzzle.key().length())
            .max()
            .orElse(1);
    String gap = "";
    for (Pack pack : game.packs()) {
      Optional<WorkStatus> work = game.coursework().status(pack);
      io.say(
          gap
              + pack.title()
              + ": "
              + work.map(WorkStatus::describe)
                  .orElse(
                      game.stars(pack)
                          + " of "
                          + pack.puzzles().size() * Grade.MOST_STARS
                          + " stars")
              + (game.isFinished(pack) ? ", complete" : ""));
      work.ifPresent(
          any -> io.say("  Set as work. " + String.join(" ", game.coursework().summary(pack))));
      int scoreWidth =
          pack.puzzles().stream()
              .mapToInt(puzzle -> game.coursework().score(puzzle).length())
              .max()
              .orElse(0);
      for (Puzzle puzzle : pack.puzzles()) {
        String playing = game.isInPlay(puzzle) ? " (in play)" : "";
        io.say(
            inWords
                ? "  "
                    + puzzle.title()
                    + ", "
                    + puzzle.key()
                    + ": "
                    + scoreInWords(game, puzzle)
                    + playing
                    + "."
                : "  "
                    + padded(game.coursework().score(puzzle), scoreWidth)
                    + padded(puzzle.key(), width)
                    + puzzle.title()
                    + playing);
      }
      gap = "\n";
    }
  }

  private static String padded(String text, int width) {
    return text + " ".repeat(width - text.length() + 2);
  }

  private static String scoreInWords(Game game, Puzzle puzzle) {
    return game.coursework()
        .status(puzzle)
        .map(work -> work.describe(puzzle.id()))
        .orElse(game.isFinished(puzzle) ? Text.count(game.stars(puzzle), "star") : "not finished");
  }

  /** The fields that only set work has. A quiz has no marks until it closes. */
  static JsonObject marks(Game game, Puzzle puzzle) {
    record Fields(@Nullable Marks marks, Marks outOf, Marks lateMarks) {}
    return game.coursework()
        .status(puzzle)
        .map(
            work ->
                Json.object(
                    new Fields(
                        work.isHeld() ? null : work.marks().marks(puzzle.id()),
                        work.marks().outOf(puzzle.id()),
                        work.marks().late(puzzle.id()))))
        .orElseGet(JsonObject::new);
  }

  /** As one JSON object. */
  public static void json(Game game, LineIo io) {
    record PuzzleRow(
        String id, String kind, String title, List<String> topics, int stars, boolean finished) {}
    record PackRow(String id, String title, boolean complete, List<JsonObject> puzzles) {}
    record Total(@Nullable Marks marks, Marks outOf, List<String> changes) {}
    List<JsonObject> packs = new ArrayList<>();
    for (Pack pack : game.packs()) {
      List<JsonObject> puzzles =
          pack.puzzles().stream()
              .map(
                  puzzle ->
                      Json.object(
                          new PuzzleRow(
                              puzzle.id(),
                              puzzle.kind().id(),
                              puzzle.title(),
                              puzzle.topics(),
                              game.stars(puzzle),
                              game.isFinished(puzzle)),
                          marks(game, puzzle)))
              .toList();
      JsonObject total =
          game.coursework()
              .status(pack)
              .map(
                  work ->
                      Json.object(
                          new Total(
                              work.isHeld() ? null : work.marks().total(),
                              work.marks().work().assignment().outOf(),
                              work.changes())))
              .orElseGet(JsonObject::new);
      packs.add(
          Json.object(new PackRow(pack.id(), pack.title(), game.isFinished(pack), puzzles), total));
    }
    io.say(Json.field("packs", packs));
  }
}
