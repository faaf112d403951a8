package pagewalk.save.upgrade;

import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pagewalk.input.json.Json;
import pagewalk.pack.generate.Draw;
import pagewalk.pack.generate.Spec;

/** The first-edition generators of kernel questions: fault handling and memory placement. */
final class OldKernelDraws {
  // The machines, as a pack's fields in lenient JSON.
  private static final String PLAIN =
      """
      frames: 2,
      pages: [{page: A, frame: 0}, {page: B, frame: 1}, {page: C}, {page: K, prot: 'r--'}]
      """;
  private static final String POOL =
      """
      frames: 4, pool: {least: 1, refill: %s},
      pages: [{page: A, frame: 0}, {page: B, frame: 1}, {page: C, frame: 2}, {page: D, from: zero}]
      """;
  private static final String SHARING =
      """
      frames: 3,
      pages: [{page: L, pid: [1, 2], %s}, {page: A, frame: 0}, {page: B}, {page: X, pid: 2}]
      """;

  private OldKernelDraws() {}

  /** Picks one of the "|"-separated choices at random, and splits it into steps at ";". */
  private static List<String> pick(Draw draw, String choices) {
    return List.of(draw.random().pick(List.of(choices.split("\\|"))).split(";"));
  }

  private static Optional<Spec> run(
      Draw draw, String machine, String opening, String middle, String closing) {
    List<String> run = new ArrayList<>(opening.isEmpty() ? List.of() : List.of(opening));
    for (int i = draw.by(2, 3, 4); i > 0; i--) {
      run.addAll(pick(draw, middle));
    }
    run.addAll(pick(draw, closing));
    record Steps(List<String> run, @Nullable List<String> ask) {}
    Steps steps = new Steps(run, draw.level() == 3 ? List.of("traps") : null);
    return Spec.of("kernel", Json.object(JsonParser.parseString("{" + machine + "}"), steps));
  }

  /** Generates a topic's question from its opening, possible middle and closing steps. */
  static Optional<Spec> of(Draw draw, String topic) {
    String library = SHARING.formatted("prot: 'r-x'");
    String forked = SHARING.formatted("cow: true, frame: 1");
    String mapped = SHARING.formatted("from: file");
    return switch (topic) {
      case "fault-handling" -> run(draw, PLAIN, "", "r A|w A|w B|r C|w C", "w K|r K|r A|r Z");
      case "instruction-restart" ->
          run(draw, PLAIN, "", "r A, w C|r K, w B|r A, r B|r C", "r K, w A|r B, w C");
      case "tlb-modified-bit" ->
          run(draw, PLAIN + ", tlb: {entries: 2}", "w A", "r B|w B|r C|w C", "r A|r C");
      case "free-frames" -> run(draw, POOL.formatted(2), "w D", "r A|r B|r C|w D", "r A|r B");
      case "page-buffering" ->
          run(draw, POOL.formatted(1), "w D", "r A|r B|r C|w D", "r A|r B|r C");
      case "shared-pages" ->
          run(draw, library, "x L", "r A|r B|x L|switch 2;r X;switch 1", "switch 2;x L");
      case "copy-on-write" ->
          run(draw, forked, "", "r L|w L|r A|r B|switch 2;r L;switch 1", "switch 2;w L|w L");
      case "mapped-files" ->
          run(draw, mapped, "w L", "r A|w B|r L|switch 2;r X;switch 1", "switch 2;r L");
      case "pinning" -> run(draw, PLAIN, "pin A", "r B|r C|r K", "r A|unpin A;r C");
      default -> run(draw, PLAIN + ", emulate: true", "r C", "r B|w B|w C|tick", "w C|r B|r C");
    };
  }

  static Optional<Spec> placement(Draw draw) {
    List<Integer> holes =
        draw.random().distinct(draw.by(4, 5, 6), 30).stream().map(size -> 60 + size * 10).toList();
    List<Integer> requests = new ArrayList<>();
    while (requests.size() < draw.by(3, 4, 5)) {
      int tens = draw.random().between(5, 24);
      requests.add(tens * 10 + (draw.level() == 3 ? draw.random().between(1, 9) : 0));
    }
    record Holes(String fit, List<Integer> holes, List<Integer> requests) {}
    return Spec.of(
        "place", new Holes(draw.random().pick("first", "best", "worst"), holes, requests));
  }

  private record Memory(
      String fit,
      @Nullable Integer block,
      @Nullable Boolean swap,
      @Nullable Boolean compact,
      List<String> memory,
      List<String> requests) {}

  private static List<String> memory(Draw draw) {
    List<String> parts = new ArrayList<>(List.of("OS 96"));
    for (String name : List.of("A", "B", "C", "D").subList(0, draw.by(2, 3, 3))) {
      parts.add(name + " " + draw.random().between(5, 22) * 10);
      parts.add("hole " + draw.random().between(1, 4) * 32);
    }
    return parts;
  }

  static Optional<Spec> fragmentation(Draw draw) {
    List<String> memory = memory(draw);
    List<String> requests = List.of("X " + draw.random().between(20, 90), "measure");
    return Spec.of("place", new Memory("best", 32, null, null, memory, requests));
  }

  static Optional<Spec> swapping(Draw draw) {
    List<String> memory = memory(draw);
    String first = "X " + draw.random().between(14, 24) * 10;
    List<String> requests = List.of(first, "Y " + draw.random().between(8, 20) * 10);
    return Spec.of("place", new Memory("first", null, true, draw.level() == 3, memory, requests));
  }
}
