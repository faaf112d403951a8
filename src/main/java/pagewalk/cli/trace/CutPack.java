package pagewalk.cli.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pagewalk.input.json.Json;
import pagewalk.input.trace.Trace;
import pagewalk.machine.References;
import pagewalk.machine.policy.PolicySpec;
import pagewalk.machine.stream.Excerpts;
import pagewalk.text.Text;

/** Writes excerpts of a trace as a pack. Pages become letters, in the order of their addresses. */
record CutPack(Trace trace, String source, int frames, Optional<PolicySpec> byHand) {
  String text(String id, List<Excerpts.Excerpt> excerpts) {
    record CutFile(int format, String id, String title, List<CutPuzzle> puzzles) {}
    List<Integer> order = trace.pagesInOrder();
    return Json.pretty(
        new CutFile(
            1,
            id,
            "From " + source,
            excerpts.stream().map(excerpt -> puzzle(excerpt, order)).toList()));
  }

  private record CutPuzzle(
      String id,
      String kind,
      @Nullable String policy,
      String title,
      List<String> topics,
      String brief,
      int frames,
      String refs,
      String comment) {}

  private CutPuzzle puzzle(Excerpts.Excerpt excerpt, List<Integer> order) {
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
    return new CutPuzzle(
        "at-" + excerpt.first(),
        byHand.isPresent() ? "policy" : "evict",
        byHand.map(PolicySpec::id).orElse(null),
        "References " + range,
        List.of("locality"),
        "A moment from "
            + source
            + ". Pages are lettered from the lowest up, and a run of references to one page shows"
            + " as one.",
        frames,
        IntStream.range(0, references.size())
            .mapToObj(
                index ->
                    letters.get(references.name(references.page(index)))
                        + (references.isWrite(index) ? "w" : ""))
            .collect(Collectors.joining(" ")),
        "References " + range + " of " + source + ". " + String.join(", ", legend));
  }

  /**
   * Letters stop short of R and W, which mark reads and writes. More pages than that are numbered.
   */
  private static String letter(int index, int of) {
    return of <= 'R' - 'A' ? String.valueOf((char) ('A' + index)) : String.valueOf(index);
  }
}
