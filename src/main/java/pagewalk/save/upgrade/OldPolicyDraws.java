package pagewalk.save.upgrade;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pagewalk.machine.Pager;
import pagewalk.machine.References;
import pagewalk.machine.policy.Policies;
import pagewalk.pack.generate.Draw;
import pagewalk.pack.generate.FaultCountGenerators;
import pagewalk.pack.generate.GridGenerators;
import pagewalk.pack.generate.Spec;
import pagewalk.puzzle.course.Conventions;

/** The first-edition generators of page-replacement questions. */
final class OldPolicyDraws {
  private OldPolicyDraws() {}

  static Optional<Spec> byHand(Draw draw, String name) {
    int frames = needsLongString(name) || name.matches("arc|sieve") ? 4 : draw.by(3, 3, 4);
    String string =
        draw.string(
            frames + 2,
            needsLongString(name) ? draw.by(15, 16, 16) : draw.by(10, 12, 14),
            name.matches("nru|enhanced-clock|wsclock"));
    return run(draw, name, frames, string);
  }

  /** The second-edition generator for aging, NFU and WSClock, with their defaults back then. */
  static Optional<Spec> grid(Draw draw, String name) {
    String policy =
        switch (name) {
          case "aging" -> "aging:bits=4:tick=" + draw.by(2, 2, 3) + ":tie=fifo:rank=counter";
          case "nfu" -> "nfu:tick=2:tie=fifo:rank=counter";
          default -> "wsclock:tau=3:stamp=hand";
        };
    return GridGenerators.byHand(draw, name, policy, false);
  }

  private static String string(IntStream pages) {
    return FaultCountGenerators.spaced(pages.boxed().toList());
  }

  /** Whether a policy differs from simpler ones only on a long reference string. */
  private static boolean needsLongString(String name) {
    return name.matches("2q|nth-chance");
  }

  /** A loop one or two pages too long, with a stray reference. */
  static Optional<Spec> loop(Draw draw) {
    int frames = draw.by(2, 3, 4);
    List<Integer> pages = draw.random().distinct(frames + draw.random().between(1, 2), 9);
    int stray = draw.random().between(frames + 1, 9);
    IntStream steps = IntStream.range(0, draw.by(10, 12, 14)).map(i -> i == stray ? i - 2 : i);
    return run(draw, "mru", frames, string(steps.map(i -> pages.get(i % pages.size()))));
  }

  private static Optional<Spec> run(Draw draw, String name, int frames, String string) {
    String policy =
        switch (name) {
          case "aging" -> "aging:bits=4:tick=3:rank=counter";
          case "nfu" -> "nfu:tick=3:rank=counter";
          case "wsclock" -> "wsclock:tau=3:stamp=hand";
          default -> draw.conventions().policy(name);
        };
    References references = Draw.read(string);
    Pager run = Pager.run(Policies.parse(policy), frames, references);
    boolean likeClock = name.matches(".+clock") || (name.equals("nth-chance") && draw.level() > 1);
    boolean passesForAnother =
        Stream.of("fifo", likeClock ? "clock" : "lru")
            .filter(other -> !other.equals(name))
            .map(draw.conventions()::policy)
            .anyMatch(
                other -> GridGenerators.disagreements(policy, other, frames, references) == 0);
    if (passesForAnother
        || run.evictions() < draw.by(2, 3, 3)
        || run.evictions() > (needsLongString(name) ? 6 : draw.by(4, 5, 6))) {
      return Optional.empty();
    }
    String aid =
        draw.level() == 1 && name.matches("fifo|lru")
            ? (name.equals("lru") ? "stack" : "queue")
            : draw.level() == 3 && name.matches("lfu|mfu|lru-k") ? "none" : null;
    boolean sweeps = !run.policy().verbs().isEmpty();
    boolean ticks = run.policy().tick() > 0 && draw.level() == 1;
    List<String> asks = sweeps ? List.of() : ticks ? List.of("total", "tick") : List.of("total");
    return GridGenerators.question(draw, policy, frames, string, asks, aid);
  }

  /** Asks for the fault count of each policy and memory size. The counts must all differ. */
  static Optional<Spec> totals(Draw draw, String string, List<String> names, List<Integer> sizes) {
    List<String> policies = names.stream().map(draw.conventions()::policy).toList();
    List<Pager> runs = new ArrayList<>();
    for (String policy : policies) {
      sizes.forEach(frames -> runs.add(FaultCountGenerators.run(draw, policy, frames, string)));
    }
    if (runs.stream().map(Pager::faults).distinct().count() < runs.size()
        || runs.get(0).evictions() < 2
        || runs.stream().allMatch(run -> run.hits() == 0)) {
      return Optional.empty();
    }
    return FaultCountGenerators.faults(draw, string, policies, sizes, new JsonObject());
  }

  static Optional<Spec> totals(Draw draw, boolean writes, String... policies) {
    return totals(draw, draw.string(5, draw.by(8, 11, 14), writes), List.of(policies), List.of(3));
  }

  static Optional<Spec> curve(Draw draw) {
    return totals(
        draw,
        draw.string(5, draw.by(9, 12, 14), false),
        List.of("lru"),
        draw.level() == 1 ? List.of(2, 3) : List.of(2, 3, 4));
  }

  /** Two hot pages, with a scan through the middle. */
  static Optional<Spec> scan(Draw draw) {
    String scan = string(IntStream.rangeClosed(4, draw.by(5, 6, 7)));
    return totals(
        draw,
        draw.string(3, 5, false) + " " + scan + " " + draw.string(3, draw.by(3, 4, 5), false),
        List.of("lru", "lru-k"),
        List.of(3));
  }

  static Optional<Spec> phases(Draw draw) {
    String later =
        string(
            Stream.of(draw.string(3, draw.by(5, 6, 8), false).split(" "))
                .mapToInt(page -> Integer.parseInt(page) + 3));
    return totals(
        draw,
        draw.string(3, draw.by(5, 6, 7), false) + " " + later,
        List.of("lru", "lfu"),
        List.of(3));
  }

  /**
   * Belady's reference string with renamed pages, and extra references that preserve the anomaly.
   */
  static Optional<Spec> anomaly(Draw draw) {
    List<Integer> names = draw.random().distinct(6, 10);
    List<Integer> string = new ArrayList<>(List.of(0, 1, 2, 3, 0, 1, 4, 0, 1, 2, 3, 4));
    for (int extra = draw.by(0, 2, 4); extra > 0; extra--) {
      string.add(draw.random().between(1, string.size()), draw.random().between(0, 5));
    }
    String text = string(string.stream().mapToInt(names::get));
    // The anomaly would not show without compulsory misses, so here they always count.
    boolean anomalous =
        FaultCountGenerators.run(draw, "fifo", 4, text).faults()
            > FaultCountGenerators.run(draw, "fifo", 3, text).faults();
    Draw standard = new Draw(draw.random(), draw.level(), Conventions.STANDARD, draw.wanted());
    return anomalous ? totals(standard, text, List.of("fifo"), List.of(3, 4)) : Optional.empty();
  }

  static Optional<Spec> worstCase(Draw draw) {
    int frames = draw.by(2, 3, 4);
    List<Integer> pages = draw.random().distinct(frames + 1, 10);
    int length = draw.random().between(0, 3) + draw.by(7, 10, 13);
    String loop = string(IntStream.range(0, length).map(i -> pages.get(i % pages.size())));
    return totals(draw, loop, List.of("opt", "lru"), List.of(frames));
  }

  static Optional<Spec> workingSet(Draw draw) {
    int window = draw.by(4, 5, 7);
    int length = window + draw.by(4, 7, 9);
    record Given(String refs, int window, List<Integer> at) {}
    String refs = draw.string(6, length, false);
    List<Integer> at = List.of(draw.random().between(window, length - 3), length);
    return Spec.calculation("working-set", new Given(refs, window, at));
  }
}
