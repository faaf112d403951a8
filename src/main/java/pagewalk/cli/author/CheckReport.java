package pagewalk.cli.author;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pagewalk.game.author.Verdict;
import pagewalk.input.json.Diagnostic;
import pagewalk.input.json.Errors;
import pagewalk.input.json.Json;
import pagewalk.text.Text;
import pagewalk.ui.lines.LineIo;

/**
 * What {@code check} prints: errors and warnings as a compiler would, and a line for each puzzle.
 */
final class CheckReport {
  private final LineIo io;
  private final boolean json;
  private final JsonArray packs = new JsonArray();
  private int puzzles;
  private int errors;
  private int warnings;
  private boolean flawed;

  CheckReport(LineIo io, boolean json) {
    this.io = io;
    this.json = json;
  }

  void add(Path file, Verdict verdict) {
    puzzles += verdict.lines().size();
    errors += verdict.errors().size();
    warnings += verdict.warnings().size();
    flawed |=
        verdict.warnings().stream().anyMatch(warning -> warning.cause() == Diagnostic.Cause.FLAW);
    if (json) {
      packs.add(toJson(file, verdict));
      return;
    }
    if (!verdict.lines().isEmpty()) {
      io.say(Text.clean(file.toString()));
      table(verdict.lines());
    }
    verdict.diagnostics().forEach(io::point);
    if (verdict.errors().size() >= Errors.MOST) {
      io.warn("stopped at " + Errors.MOST + " errors in this file, the limit");
    }
  }

  private void table(List<Verdict.Line> lines) {
    List<List<String>> rows =
        lines.stream()
            .map(
                line ->
                    List.of(
                        line.puzzle().id(),
                        line.puzzle().kind().id(),
                        line.puzzle().problem().extent(),
                        Text.count(line.moves(), "move"),
                        line.scores()))
            .toList();
    int[] widths =
        IntStream.range(0, rows.get(0).size())
            .map(
                column ->
                    rows.stream().mapToInt(row -> row.get(column).length()).max().orElseThrow())
            .toArray();
    for (List<String> row : rows) {
      io.say(
          IntStream.range(0, widths.length)
              .filter(column -> widths[column] > 0)
              .mapToObj(
                  column ->
                      "  "
                          + row.get(column)
                          + " ".repeat(widths[column] - row.get(column).length()))
              .collect(Collectors.joining()));
    }
  }

  void finish() {
    if (json) {
      io.say(Json.field("packs", packs));
    } else {
      if (flawed) {
        io.warn(
            "to keep a flaw, put the name in its [brackets] in the puzzle's \"onPurpose\" list.");
      }
      io.say(
          Text.count(puzzles, "puzzle")
              + " played"
              + (errors + warnings == 0 ? ", and all is well" : "")
              + (errors > 0 ? ", " + Text.count(errors, "error") : "")
              + (warnings > 0 ? ", " + Text.count(warnings, "warning") : "")
              + ".");
    }
  }

  int errors() {
    return errors;
  }

  int warnings() {
    return warnings;
  }

  private static JsonObject toJson(Path file, Verdict verdict) {
    record Played(String id, String kind, String length, int moves, String scores) {}
    record Checked(String file, JsonArray errors, JsonArray warnings, List<Played> puzzles) {}
    List<Played> played =
        verdict.lines().stream()
            .map(
                line ->
                    new Played(
                        line.puzzle().id(),
                        line.puzzle().kind().id(),
                        line.puzzle().problem().extent(),
                        line.moves(),
                        line.scores()))
            .toList();
    return Json.object(
        new Checked(
            file.toString(),
            Diagnostic.toJson(verdict.errors()),
            Diagnostic.toJson(verdict.warnings()),
            played));
  }
}
