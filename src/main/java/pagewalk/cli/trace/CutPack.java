package pagewalk.cli.trace;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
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
  private static final String BRIEF =
      "A moment from %s. Pages are lettered from the lowest up, and a run of references to one page"
          + " shows as one.";

  String text(String id, List<Excerpts.Excerpt> excerpts) {
    record CutFile(int format, String id, String title, List<CutPuzzle> puzzles) {}
    List<Integer> order = trace.pagesInOrder();
    List<CutPuzzle> puzzles = excerpts.stream().map(excerpt -> puzzle(excerpt, order)).toList();
    return Json.pretty(new CutFile(1, id, "From " + source, puzzles));
  }

  static String range(Excerpts.Excerpt excerpt) {
    return Text.grouped(excerpt.first()) + " to " + Text.grouped(excerpt.last());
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
    List<String> names =
        IntStream.range(0, references.distinctPages()).mapToObj(references::name).toList();
    List<String> sorted =
        order.stream().map(String::valueOf).filter(Set.copyOf(names)::contains).toList();
    StringJoiner legend = new StringJoiner(", ");
    sorted.forEach(
        page -> legend.add(letter(page, sorted) + " = " + trace.name(Integer.parseInt(page))));
    StringJoiner refs = new StringJoiner(" ");
    for (int i = 0; i < references.size(); i++) {
      refs.add(letter(names.get(references.page(i)), sorted) + (references.isWrite(i) ? "w" : ""));
    }
    return new CutPuzzle(
        "at-" + excerpt.first(),
        byHand.isPresent() ? "policy" : "evict",
        byHand.map(PolicySpec::id).orElse(null),
        "References " + range(excerpt),
        List.of("locality"),
        BRIEF.formatted(source),
        frames,
        refs.toString(),
        "References %s of %s. %s".formatted(range(excerpt), source, legend));
  }

  /**
   * A page's label. Letters stop before R, which means a read. If there are more pages than that,
   * all are numbered.
   */
  private static String letter(String page, List<String> sorted) {
    int index = sorted.indexOf(page);
    return sorted.size() <= 'R' - 'A' ? Character.toString('A' + index) : String.valueOf(index);
  }
}
