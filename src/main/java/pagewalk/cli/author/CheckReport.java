package pagewalk.cli.author;

import com.google.gson.JsonArray;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import pagewalk.game.author.Verdict;
import pagewalk.input.json.Diagnostic;
import pagewalk.input.json.Errors;
import pagewalk.input.json.Json;
import pagewalk.puzzle.Puzzle;
import pagewalk.text.Text;
import pagewalk.ui.lines.LineIo;
import pagewalk.ui.lines.Tables;

/** The output of {@code check}: errors and warnings, and a line for each puzzle. */
final class CheckReport {
  private record Played(String id, String kind, String length, int moves, String scores) {
    static Played of(Verdict.Line line) {
      Puzzle puzzle = line.puzzle();
      return new Played(
          puzzle.id(), puzzle.kind().id(), puzzle.problem().extent(), line.moves(), line.scores());
    }

    List<String> cells() {
      return List.of(id, kind, length, Text.count(moves, "move"), scores);
    }
  }

  private record Checked(String file, JsonArray errors, JsonArray warnings, List<Played> puzzles) {}

  private final LineIo io;
  private final boolean json;
  private final List<Checked> packs = new ArrayList<>();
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
    List<Played> played = verdict.lines().stream().map(Played::of).toList();
    if (json) {
      JsonArray wrong = Diagnostic.toJson(verdict.errors());
      packs.add(new Checked(file.toString(), wrong, Diagnostic.toJson(verdict.warnings()), played));
      return;
    }
    if (!verdict.lines().isEmpty()) {
      io.say(Text.clean(file.toString()));
      table(played);
    }
    verdict.diagnostics().forEach(io::point);
    if (verdict.errors().size() >= Errors.MOST) {
      io.warn("stopped at " + Errors.MOST + " errors in this file, the limit");
    }
  }

  private void table(List<Played> puzzles) {
    List<List<String>> rows = puzzles.stream().map(Played::cells).toList();
    String[] lines = new String[rows.size()];
    Arrays.fill(lines, "");
    for (int column = 0; column < rows.get(0).size(); column++) {
      int at = column;
      int width = Tables.widest(rows.stream().map(row -> row.get(at)));
      if (width > 0) {
        Arrays.setAll(
            lines, row -> lines[row] + "  " + Tables.padded(rows.get(row).get(at), width));
      }
    }
    Stream.of(lines).forEach(io::say);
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
          "%s played%s%s%s."
              .formatted(
                  Text.count(puzzles, "puzzle"),
                  errors + warnings == 0 ? ", and all is well" : "",
                  errors > 0 ? ", " + Text.count(errors, "error") : "",
                  warnings > 0 ? ", " + Text.count(warnings, "warning") : ""));
    }
  }

  boolean passes(boolean strict) {
    return errors == 0 && !(strict && warnings > 0);
  }
}
