package pagewalk.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pagewalk.json.JsonLine;
import pagewalk.sim.References;
import pagewalk.sim.policy.PolicySpec;
import pagewalk.sim.stream.Excerpts;
import pagewalk.text.Text;
import pagewalk.trace.file.Trace;

/** Writes excerpts of a trace as a pack. Pages become letters, in the order of their addresses. */
record CutPack(Trace trace, String source, int frames, Optional<PolicySpec> byHand) {
  String text(String id, List<Excerpts.Excerpt> excerpts) {
    JsonArray puzzles = new JsonArray();
    List<Integer> order = trace.pagesInOrder();
    excerpts.forEach(excerpt -> puzzles.add(puzzle(excerpt, order)));
    JsonObject pack = new JsonObject();
    pack.addProperty("format", 1);
    pack.addProperty("id", id);
    pack.addProperty("title", "From " + source);
    pack.add("puzzles", puzzles);
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(pack);
  }

  private JsonObject puzzle(Excerpts.Excerpt excerpt, List<Integer> order) {
    References references = excerpt.references();
    Set<Integer> used =
        IntStream.range(0, references.distinctPages())
            .mapToObj(page -> Integer.valueOf(references.name(page)))
            .collect(Collectors.toSet());
    Map<String, String> letters = new HashMap<>();
    List<String> legend = new ArrayList<>();
    for (int page : order.stream().filter(used::contains).toList()) {
      String letter = letter(letters.size(), used.size());
      letters.put(String.valueOf(page), letter);
      legend.add(letter + " = " + trace.name(page));
    }
    String range = Text.grouped(excerpt.first()) + " to " + Text.grouped(excerpt.last());
    JsonObject puzzle = new JsonObject();
    puzzle.addProperty("id", "at-" + excerpt.first());
    puzzle.addProperty("kind", byHand.isPresent() ? "policy" : "evict");
    byHand.ifPresent(policy -> puzzle.addProperty("policy", policy.id()));
    puzzle.addProperty("title", "References " + range);
    puzzle.add("topics", JsonLine.strings(List.of("locality")));
    puzzle.addProperty(
        "brief",
        "A moment from "
            + source
            + ". Pages are lettered from the lowest up, and a run of references to one page shows"
            + " as one.");
    puzzle.addProperty("frames", frames);
    puzzle.addProperty(
        "refs",
        IntStream.range(0, references.size())
            .mapToObj(
                index ->
                    letters.get(references.name(references.page(index)))
                        + (references.isWrite(index) ? "w" : ""))
            .collect(Collectors.joining(" ")));
    puzzle.addProperty(
        "comment", "References " + range + " of " + source + ". " + String.join(", ", legend));
    return puzzle;
  }

  /**
   * Letters stop short of R and W, which mark reads and writes. More pages than that are numbered.
   */
  private static String letter(int index, int of) {
    return of <= 'R' - 'A' ? String.valueOf((char) ('A' + index)) : String.valueOf(index);
  }
}
