package pagewalk.ui.lines;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import pagewalk.json.JsonLine;
import pagewalk.puzzle.Puzzle;
import pagewalk.puzzle.Review;
import pagewalk.puzzle.Sitting;
import pagewalk.puzzle.Solution;
import pagewalk.text.Text;

/** The engine's solutions, written out. */
public final class WorkedAnswers {
  private WorkedAnswers() {}

  /** What is given, each move with its reason, then what is new on the final board. */
  public static void text(List<Puzzle> puzzles, long seed, LineIo io) {
    String gap = "";
    for (Puzzle puzzle : puzzles) {
      Solution solution = Solution.of(puzzle, seed);
      io.say(gap + puzzle.key() + ": " + puzzle.title());
      if (!puzzle.brief().isEmpty()) {
        io.say(puzzle.brief());
      }
      List<List<String>> opening = BoardText.panels(puzzle.problem().start(seed).board());
      opening.stream().flatMap(List::stream).forEach(io::say);
      for (Solution.Line line : solution.lines()) {
        io.say(Text.capital(line.prompt().progress()) + ". " + line.prompt().text());
        io.say("  > " + line.move() + "\n  " + line.because());
      }
      BoardText.panels(solution.grade().reviews().get(0).boardAt().apply(Review.OVERVIEW)).stream()
          .filter(panel -> !opening.contains(panel))
          .filter(panel -> panel.stream().noneMatch(line -> line.startsWith(Sitting.OWN_ANSWERS)))
          .flatMap(List::stream)
          .forEach(io::say);
      if (!puzzle.debrief().isEmpty()) {
        io.say(puzzle.debrief());
      }
      gap = "\n";
    }
  }

  /** The moves and figures, as one JSON object. */
  public static void json(List<Puzzle> puzzles, long seed, LineIo io) {
    JsonArray solved = new JsonArray();
    for (Puzzle puzzle : puzzles) {
      Solution solution = Solution.of(puzzle, seed);
      JsonObject json = new JsonObject();
      json.addProperty("id", puzzle.id());
      json.add("moves", JsonLine.strings(solution.moves()));
      solution.grade().figures().asMap().forEach(json::add);
      solved.add(json);
    }
    JsonObject root = new JsonObject();
    root.add("puzzles", solved);
    io.say(root);
  }
}
