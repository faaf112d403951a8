package pagewalk.pack.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pagewalk.machine.Pager;
import pagewalk.machine.References;
import pagewalk.machine.StackDistances;
import pagewalk.machine.policy.Policies;
import pagewalk.machine.policy.PolicySpec;

/** Generates questions on how faults depend on the size of memory. */
final class MemorySizeGenerators {
  private static final int EDITS = 120;

  private record Compare(String policy, int frames, String refs) implements Spec {
    @Override
    public String kind() {
      return "compare";
    }
  }

  private MemorySizeGenerators() {}

  private static long extraFaults(List<Integer> string, int frames) {
    References.Builder pages = new References.Builder();
    string.forEach(page -> pages.add(String.valueOf(page), false));
    References references = pages.build();
    PolicySpec fifo = Policies.parse("fifo");
    return Pager.run(fifo, frames + 1, references).faults()
        - Pager.run(fifo, frames, references).faults();
  }

  private static List<Integer> edited(SeededRandom random, List<Integer> string, int pages) {
    List<Integer> copy = new ArrayList<>(string);
    if (!random.oneIn(3)) {
      copy.remove(random.between(0, copy.size() - 1));
    }
    if (!random.oneIn(4)) {
      copy.add(random.between(0, copy.size()), random.between(0, pages - 1));
    }
    return copy;
  }

  /**
   * Random strings hardly ever have the anomaly, so this edits Belady's own and keeps it. Half are
   * then edited until they lose it, so that both sorts look alike. First loads always count, since
   * leaving them out hides most anomalies.
   */
  static Optional<Spec> anomaly(Draw draw) {
    SeededRandom random = draw.random();
    int frames = random.between(3, draw.by(4, 5, 5));
    int pages = frames + random.between(2, 5);
    List<Integer> string =
        Stream.of(
                IntStream.rangeClosed(0, frames),
                IntStream.range(0, frames - 1),
                IntStream.of(frames + 1),
                IntStream.rangeClosed(0, frames + 1))
            .flatMap(IntStream::boxed)
            .toList();
    int longest = string.size() + random.between(1, 6);
    for (int edit = 0; edit < EDITS; edit++) {
      List<Integer> next = edited(random, string, pages);
      boolean repeats =
          IntStream.range(1, next.size())
              .anyMatch(index -> next.get(index).equals(next.get(index - 1)));
      string = !repeats && next.size() <= longest && extraFaults(next, frames) > 0 ? next : string;
    }
    boolean spoilt = random.oneIn(2);
    while (spoilt && extraFaults(string, frames) > 0) {
      string = edited(random, string, pages);
    }
    string = new ArrayList<>(string);
    // Hits change nothing under FIFO, but they move the step at which the two memories part.
    for (int hits = random.between(0, 4); hits > 0; hits--) {
      int place = random.between(2, frames);
      string.add(place, string.get(place - 2));
    }
    List<Integer> names = random.distinct(pages, 10);
    return Optional.of(
        new Compare(
            "fifo", frames, FaultCountGenerators.spaced(string.stream().map(names::get).toList())));
  }

  static Optional<Spec> distances(Draw draw) {
    record Given(String refs, List<Integer> at, List<Integer> frames, boolean firstLoads) {}
    SeededRandom random = draw.random();
    String string = draw.string(random.between(5, 8), FaultCountGenerators.length(draw) + 1, false);
    List<Integer> distances = StackDistances.of(Draw.read(string));
    List<Integer> depths =
        distances.stream().filter(depth -> depth != StackDistances.INFINITE).distinct().toList();
    if (depths.size() < 4) {
      return Optional.empty();
    }
    List<Integer> at =
        random.shuffled(depths).stream()
            .limit(2)
            .map(depth -> distances.lastIndexOf(depth) + 1)
            .sorted()
            .toList();
    List<Integer> sizes =
        random.shuffled(depths).stream().limit(draw.by(2, 3, 3)).sorted().toList();
    return Optional.of(
        new Spec.Sum(
            "stack-distances",
            new Given(string, at, sizes, draw.conventions().countsFirstLoads())));
  }

  /** The size that is asked for last is none of those whose faults are counted. */
  static Optional<Spec> curve(Draw draw) {
    SeededRandom random = draw.random();
    String policy = draw.level() == 1 ? "lru" : random.pick("lru", "opt");
    String string = draw.string(random.between(6, 9), FaultCountGenerators.length(draw) + 1, false);
    boolean firstLoads = draw.conventions().countsFirstLoads();
    List<Integer> faults =
        IntStream.rangeClosed(1, 7)
            .mapToObj(frames -> FaultCountGenerators.run(draw, policy, frames, string))
            .map(run -> (int) (firstLoads ? run.faults() : run.evictions()))
            .toList();
    List<Integer> drops =
        random.shuffled(
            IntStream.rangeClosed(2, 7)
                .filter(
                    frames ->
                        faults.get(frames - 1) < faults.get(frames - 2)
                            && faults.get(frames - 1) > 0)
                .boxed()
                .toList());
    int counted = draw.by(2, 2, 3);
    return drops.size() <= counted
        ? Optional.empty()
        : Optional.of(
            new Spec.Sum(
                "faults",
                new FaultCountGenerators.Given(
                    string,
                    List.of(policy),
                    drops.stream().skip(1).limit(counted).sorted().toList(),
                    firstLoads,
                    null,
                    null,
                    null,
                    faults.get(drops.get(0) - 1))));
  }

  /** A window that is one reference too long or too short must give some other size. */
  static Optional<Spec> workingSet(Draw draw) {
    record Given(
        String refs, int window, List<Integer> at, boolean countFaults, boolean firstLoads) {}
    SeededRandom random = draw.random();
    int window = random.between(draw.by(3, 4, 5), draw.by(8, 9, 10));
    int length = window + draw.by(5, 7, 9) + random.between(0, 4);
    String string = draw.string(random.between(5, 9), length, false);
    List<Integer> at =
        random.distinct(draw.by(2, 2, 3), length - window).stream()
            .map(step -> step + window + 1)
            .sorted()
            .toList();
    References references = Draw.read(string);
    IntFunction<List<Long>> sizes =
        width ->
            at.stream()
                .map(
                    step ->
                        IntStream.range(step - width, step)
                            .map(references::page)
                            .distinct()
                            .count())
                .toList();
    return sizes.apply(window).equals(sizes.apply(window + 1))
            || sizes.apply(window).equals(sizes.apply(window - 1))
            || sizes.apply(window).stream().distinct().count() == 1
        ? Optional.empty()
        : Optional.of(
            new Spec.Sum(
                "working-set",
                new Given(string, window, at, true, draw.conventions().countsFirstLoads())));
  }
}
