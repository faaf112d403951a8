package pagewalk.pack.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pagewalk.machine.Pager;
import pagewalk.machine.Run;
import pagewalk.machine.RunStep;
import pagewalk.machine.policy.Policies;
import pagewalk.machine.policy.Trait;

/** Generates the questions on replacement that do not start from a string and a policy. */
final class ExamFormGenerators {
  private interface Deduce extends Spec {
    @Override
    default String kind() {
      return "deduce";
    }
  }

  private record NamePolicy(
      String form, List<String> policies, int frames, String refs, String policy, String show)
      implements Deduce {}

  private record Counters(String form, String ticks, int bits, @Nullable String counters)
      implements Deduce {}

  private record Row(String page, int loaded, int used, boolean referenced, boolean modified) {}

  private record Table(String form, List<String> policies, List<Row> start, @Nullable Integer hand)
      implements Deduce {}

  private record Goal(Map<String, Long> faults, int length, int pages, boolean firstLoads) {}

  private record Construct(Goal goal, String solution) implements Spec {
    @Override
    public String kind() {
      return "construct";
    }
  }

  private ExamFormGenerators() {}

  /** How many victims of a run a policy allows before the first that it does not. */
  private static int agreement(String policy, Run record) {
    List<RunStep> evictions = record.seenBy(Policies.parse(policy)).evictions();
    return (int) evictions.stream().takeWhile(step -> !step.reason().isEmpty()).count();
  }

  /** One or two policies fit, and another survives the first victim. */
  static Optional<Spec> namePolicy(Draw draw) {
    SeededRandom random = draw.random();
    List<String> names = new ArrayList<>(List.of("fifo", "lru", "opt", random.pick("mru", "lifo")));
    if (draw.level() > 1) {
      names.add(random.pick("lfu", "mfu", "clock"));
    }
    List<String> policies =
        random.shuffled(names.stream().map(draw.conventions()::policy).toList());
    int frames = draw.by(3, 3, random.between(3, 4));
    String maker = random.pick(policies);
    String string =
        draw.string(
            frames + random.between(2, 3),
            random.between(draw.by(9, 11, 12), draw.by(12, 14, 15)),
            false);
    Run run = Run.complete(Policies.parse(maker), frames, Draw.read(string));
    int victims = run.evictions().size();
    if (victims < draw.by(3, 4, 4)) {
      return Optional.empty();
    }
    List<Integer> agreed = policies.stream().map(policy -> agreement(policy, run)).toList();
    return Collections.frequency(agreed, victims) > 2
            || agreed.stream().noneMatch(count -> count > 0 && count < victims)
        ? Optional.empty()
        : Optional.of(
            new NamePolicy(
                "policy", policies, frames, string, maker, draw.level() == 3 ? "victims" : "grid"));
  }

  private static String binary(SeededRandom random, int count, int digits) {
    return random.distinct(count, 1 << digits).stream()
        .map(value -> Integer.toBinaryString(value | (1 << digits)).substring(1))
        .collect(Collectors.joining(" "));
  }

  /** Level 2 starts from given counters, and level 3 has more ticks than a counter has bits. */
  static Optional<Spec> counters(Draw draw) {
    SeededRandom random = draw.random();
    int pages = draw.by(4, 4, 5);
    int bits = draw.by(random.pick(6, 8), 8, random.pick(5, 6, 8));
    int ticks = draw.by(random.between(4, 5), random.between(3, 6), bits + random.between(1, 2));
    return Optional.of(
        new Counters(
            "counters",
            binary(random, ticks, pages),
            bits,
            draw.level() == 2 ? binary(random, pages, bits) : null));
  }

  /** The pages with R set are those used last, as they are after a tick, and NRU has one victim. */
  static Optional<Spec> table(Draw draw) {
    SeededRandom random = draw.random();
    int frames = draw.by(4, 5, 5);
    List<Integer> loads = random.distinct(frames, 150);
    List<Integer> uses = random.distinct(frames, 90);
    int tick = uses.stream().sorted().toList().get(random.between(2, frames - 1));
    List<Integer> pages = random.distinct(frames, 10);
    List<Row> rows =
        IntStream.range(0, frames)
            .mapToObj(
                frame ->
                    new Row(
                        String.valueOf(pages.get(frame)),
                        20 + loads.get(frame),
                        200 + uses.get(frame),
                        uses.get(frame) >= tick,
                        random.oneIn(2)))
            .toList();
    List<Row> idle = rows.stream().filter(row -> !row.referenced()).toList();
    List<String> policies =
        List.of(
                "fifo",
                "lru",
                "nru",
                draw.level() == 1 ? "second-chance" : random.pick("second-chance", "clock"),
                "enhanced-clock")
            .subList(0, draw.by(4, 4, 5));
    boolean hasHand =
        policies.stream().anyMatch(policy -> Policies.parse(policy).has(Trait.MOVABLE_HAND));
    // Unless the oldest page has R set, second chance is just FIFO.
    return idle.stream().filter(row -> !row.modified()).count() != 1
            || !Collections.min(rows, Comparator.comparingInt(Row::loaded)).referenced()
            || !Collections.min(idle, Comparator.comparingInt(Row::used)).modified()
        ? Optional.empty()
        : Optional.of(
            new Table(
                "victim",
                random.shuffled(policies),
                rows,
                hasHand ? random.between(1, frames - 1) : null));
  }

  /** Two policies with different totals, which no string meets without regard to their rules. */
  static Optional<Spec> buildString(Draw draw) {
    SeededRandom random = draw.random();
    int frames = draw.by(2, 3, 3);
    int pages = frames + random.between(1, 2);
    int length = draw.by(6, 7, 9) + random.between(0, 3);
    String string = draw.string(pages, length, false);
    boolean firstLoads = draw.conventions().countsFirstLoads();
    Map<String, Long> faults = new LinkedHashMap<>();
    for (String policy :
        random
            .shuffled(
                draw.level() == 3 ? List.of("clock", "lru", "opt") : List.of("fifo", "lru", "opt"))
            .subList(0, 2)) {
      Pager run = FaultCountGenerators.run(draw, policy, frames, string);
      faults.put(
          draw.conventions().policy(policy) + "@" + frames,
          firstLoads ? run.faults() : run.evictions());
    }
    return Set.copyOf(faults.values()).size() == 1
        ? Optional.empty()
        : Optional.of(new Construct(new Goal(faults, length, pages, firstLoads), string));
  }
}
