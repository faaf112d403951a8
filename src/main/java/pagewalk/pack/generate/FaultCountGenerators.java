package pagewalk.pack.generate;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pagewalk.input.json.Json;
import pagewalk.machine.Pager;
import pagewalk.machine.Resident;
import pagewalk.machine.policy.Policies;

/** Generates fault-counting questions. Lengths and sizes vary widely, so no total is common. */
public final class FaultCountGenerators {
  /** The givens that every {@code faults} calculation has. */
  private record Given(
      String refs, List<String> policy, List<Integer> frames, boolean firstLoads) {}

  /** The most references in a loop that a level 1 question asks to be run under OPT. */
  private static final int MOST_EASY_REFERENCES = 12;

  private FaultCountGenerators() {}

  /** These pages as a reference string. */
  public static String spaced(List<Integer> pages) {
    return pages.stream().map(String::valueOf).collect(Collectors.joining(" "));
  }

  /** A whole run of a policy, with the options that the course gives it. */
  public static Pager run(Draw draw, String policy, int frames, String string) {
    return Pager.run(Policies.parse(draw.conventions().policy(policy)), frames, Draw.read(string));
  }

  static int length(Draw draw) {
    return draw.by(9, 12, 15) + draw.random().between(0, 7);
  }

  /** Whether every run evicts and hits, and no two have the same total. */
  private static boolean differ(Draw draw, String string, List<String> policies, int frames) {
    List<Pager> runs = policies.stream().map(policy -> run(draw, policy, frames, string)).toList();
    return runs.stream().allMatch(run -> run.evictions() >= 2 && run.hits() >= 2)
        && runs.stream().map(Pager::faults).distinct().count() == runs.size();
  }

  /** A question that asks for fault counts. {@code more} holds any other givens. */
  public static Optional<Spec> faults(
      Draw draw, String string, List<String> policies, List<Integer> frames, JsonObject more) {
    Given given = new Given(string, policies, frames, draw.conventions().countsFirstLoads());
    return Spec.calculation("faults", Json.object(given, more));
  }

  private static Optional<Spec> counts(
      Draw draw, String string, List<String> policies, int frames) {
    List<String> named = policies.stream().map(draw.conventions()::policy).toList();
    return differ(draw, string, policies, frames)
        ? faults(draw, string, named, List.of(frames), new JsonObject())
        : Optional.empty();
  }

  /** A question in which {@code better} must beat {@code worse}, since the topic teaches that. */
  private static Optional<Spec> contrast(
      Draw draw, String string, int frames, String better, String worse) {
    List<String> policies =
        draw.level() == 3 ? List.of(better, worse, "opt") : List.of(better, worse);
    return run(draw, better, frames, string).faults() < run(draw, worse, frames, string).faults()
        ? counts(draw, string, draw.random().shuffled(policies), frames)
        : Optional.empty();
  }

  private static List<String> classics(Draw draw) {
    return draw.random().shuffled(List.of("fifo", "lru", "opt")).subList(0, draw.by(2, 2, 3));
  }

  /** A demand-paging question. From level 2, some pages are in memory already. */
  static Optional<Spec> demandPaging(Draw draw) {
    int frames = draw.random().between(3, 4);
    String string = draw.string(frames + 3, length(draw), false);
    List<String> policies = classics(draw);
    if (draw.level() == 1) {
      return counts(draw, string, policies, frames);
    }
    String held = spaced(draw.numbers(draw.random().between(2, frames), 1, frames + 3));
    return differ(draw, held + " " + string, policies, frames)
        ? faults(draw, string, policies, List.of(frames), Json.field("preloaded", held))
        : Optional.empty();
  }

  /** A question that lists addresses, which fault only when their page is not resident. */
  static Optional<Spec> addresses(Draw draw) {
    SeededRandom random = draw.random();
    int frames = random.between(2, draw.by(3, 4, 4));
    int pageSize = draw.by(100, random.pick(50, 200, 500), random.pick(128, 256, 512));
    String string = draw.string(frames + 2, length(draw) - 2, false);
    List<Integer> addresses = new ArrayList<>();
    for (String page : string.split(" ", -1)) {
      for (int uses = random.oneIn(6) ? 2 : 1; uses > 0; uses--) {
        addresses.add((Integer.parseInt(page) - 1) * pageSize + random.between(0, pageSize - 1));
      }
    }
    List<String> policies = classics(draw);
    return differ(draw, string, policies, frames)
        ? faults(
            draw, spaced(addresses), policies, List.of(frames), Json.field("pageSize", pageSize))
        : Optional.empty();
  }

  /** References that stay within a few pages, which drift upwards. */
  static Optional<Spec> locality(Draw draw) {
    SeededRandom random = draw.random();
    int frames = random.between(3, 4);
    int length = length(draw) + 2;
    List<Integer> names = random.distinct(10, 10);
    List<Integer> string = new ArrayList<>();
    for (int lowest = 0; string.size() < length; lowest += random.oneIn(3) ? 1 : 0) {
      int page = names.get((lowest + random.between(0, frames - 1)) % names.size());
      if (string.isEmpty() || page != string.get(string.size() - 1)) {
        string.add(page);
      }
    }
    return contrast(draw, spaced(string), frames, "lru", random.pick("mru", "lifo"));
  }

  /** A reference string of a few frequently used pages, with a scan in the middle. */
  static Optional<Spec> scan(Draw draw) {
    SeededRandom random = draw.random();
    int frames = random.between(3, 4);
    int busy = random.between(frames - 1, frames);
    int last = busy + random.between(2, draw.by(7, 8, 9));
    String scan = spaced(IntStream.rangeClosed(busy + 1, last).boxed().toList());
    String before = draw.string(busy, random.between(4, 7), false);
    String after = draw.string(busy + 1, draw.by(3, 4, 6) + random.between(0, 3), false);
    String string = String.join(" ", before, scan, after);
    return contrast(draw, string, frames, random.pick("lfu", "lru-k"), "lru");
  }

  static Optional<Spec> phases(Draw draw) {
    SeededRandom random = draw.random();
    int frames = random.between(3, 4);
    List<Integer> string = new ArrayList<>();
    int lowest = 0;
    for (int phase = random.between(2, draw.by(3, 3, 4)); phase > 0; phase--) {
      int pages = random.between(2, frames + 1);
      for (String page :
          draw.string(pages, random.between(4, draw.by(6, 8, 7)), false).split(" ", -1)) {
        string.add(lowest + Integer.parseInt(page));
      }
      lowest += pages;
    }
    return contrast(draw, spaced(string), frames, random.pick("lru", "lru", "fifo"), "lfu");
  }

  /** A question in which some victims are clean and some dirty, and a dirty page remains. */
  static Optional<Spec> dirtyPages(Draw draw) {
    SeededRandom random = draw.random();
    int frames = random.between(3, 4);
    String string = draw.string(frames + 3, length(draw) + 1, true);
    List<String> policies =
        switch (draw.level()) {
          case 1 -> List.of(random.pick("fifo", "lru"));
          case 2 -> List.of("fifo", "lru");
          default -> List.of(random.pick("fifo", "lru"), random.pick("clock", "enhanced-clock"));
        };
    boolean mixed =
        policies.stream()
            .map(policy -> run(draw, policy, frames, string))
            .allMatch(
                run ->
                    run.writeBacks() >= 2
                        && run.writeBacks() < run.evictions()
                        && run.frames().residents().stream().anyMatch(Resident::dirty));
    return mixed ? counts(draw, string, policies, frames) : Optional.empty();
  }

  /** A page holds two or more rows, or columns, so that neither order faults on every element. */
  static Optional<Spec> arrayOrder(Draw draw) {
    record Array(
        int rows,
        int columns,
        @Nullable Integer perPage,
        @Nullable Integer elementBytes,
        @Nullable Integer pageSize,
        int frames,
        String storedBy) {}
    SeededRandom random = draw.random();
    boolean inBytes = draw.level() > 1;
    int line = inBytes ? random.pick(32, 64, 128, 256) : random.pick(20, 25, 40, 50, 100);
    int perPage = line * (draw.level() == 3 && random.oneIn(4) ? 1 : random.pick(2, 4));
    int pages = random.between(6, 32);
    int lines = pages * perPage / line;
    int element = random.pick(2, 4, 8);
    boolean byRow = draw.level() == 1 || random.oneIn(2);
    return Spec.calculation(
        "array-order",
        new Array(
            byRow ? lines : line,
            byRow ? line : lines,
            inBytes ? null : perPage,
            inBytes ? element : null,
            inBytes ? element * perPage : null,
            random.between(2, 5),
            byRow ? "row" : "column"));
  }

  /**
   * A loop too large for memory, repeated so often that finding the pattern beats simulating it.
   */
  static Optional<Spec> worstCase(Draw draw) {
    SeededRandom random = draw.random();
    int frames = random.between(draw.by(2, 3, 3), draw.by(4, 5, 6));
    List<Integer> loop = random.distinct(frames + random.between(1, draw.by(1, 2, 2)), 10);
    String first = random.pick("lru", "fifo");
    String second = draw.level() == 1 ? "opt" : random.pick("opt", "mru");
    List<String> policies =
        random.shuffled(List.of(first, second, "lifo").subList(0, draw.by(2, 2, 3)));
    int repeat =
        random.between(draw.by(2, 3, 4), draw.by(MOST_EASY_REFERENCES / loop.size(), 7, 9));
    return faults(draw, spaced(loop), policies, List.of(frames), Json.field("repeat", repeat));
  }

  /**
   * OPT with limited look-ahead. Its fault count must exceed true OPT's, and differ from that of
   * its tie-breaking policy alone.
   */
  static Optional<Spec> lookAhead(Draw draw) {
    SeededRandom random = draw.random();
    int frames = random.between(3, 4);
    String tie = random.pick("fifo", "lru");
    String limited = "opt:ahead=" + random.between(2, draw.by(3, 4, 5)) + ":tie=" + tie;
    String string = draw.string(frames + random.between(2, 5), length(draw) + 1, false);
    return counts(draw, string, random.shuffled(List.of(limited, "opt", tie)), frames);
  }
}
