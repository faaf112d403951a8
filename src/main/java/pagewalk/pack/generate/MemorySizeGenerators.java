package pagewalk.pack.generate;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pagewalk.input.json.Json;
import pagewalk.machine.Pager;
import pagewalk.machine.References;
import pagewalk.machine.StackDistances;
import pagewalk.machine.policy.Policies;
import pagewalk.machine.policy.PolicySpec;

/** Generates questions on how faults depend on the size of memory, and on frame allocation. */
final class MemorySizeGenerators {
  private static final int EDITS = 120;

  private record Compare(String policy, int frames, String refs) {}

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
   * A question on Belady's anomaly. Random reference strings hardly ever show it, so this mutates
   * Belady's own string while preserving the anomaly. Half are then mutated until they lose it, so
   * that both sorts look alike. Compulsory misses always count, since omitting them hides most
   * anomalies.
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
    // Hits change nothing under FIFO, but they move the step at which the two runs diverge.
    for (int hits = random.between(0, 4); hits > 0; hits--) {
      int place = random.between(2, frames);
      string.add(place, string.get(place - 2));
    }
    List<Integer> names = random.distinct(pages, 10);
    String refs = FaultCountGenerators.spaced(string.stream().map(names::get).toList());
    return Spec.of("compare", new Compare("fifo", frames, refs));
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
    List<Integer> asked = random.shuffled(depths).subList(0, 2);
    List<Integer> at =
        asked.stream().map(each -> distances.lastIndexOf(each) + 1).sorted().toList();
    List<Integer> sizes =
        random.shuffled(depths).stream().limit(draw.by(2, 3, 3)).sorted().toList();
    return Spec.calculation(
        "stack-distances", new Given(string, at, sizes, draw.conventions().countsFirstLoads()));
  }

  /** Asks for fault counts at some sizes, and for a different size that meets a fault target. */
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
    IntPredicate falls =
        size -> faults.get(size - 1) < faults.get(size - 2) && faults.get(size - 1) > 0;
    List<Integer> drops =
        random.shuffled(IntStream.rangeClosed(2, 7).filter(falls).boxed().toList());
    int counted = draw.by(2, 2, 3);
    if (drops.size() <= counted) {
      return Optional.empty();
    }
    List<Integer> sizes = drops.stream().skip(1).limit(counted).sorted().toList();
    JsonObject target = Json.field("mostFaults", faults.get(drops.get(0) - 1));
    return FaultCountGenerators.faults(draw, string, List.of(policy), sizes, target);
  }

  /** A working-set question in which a window that is off by one gives a different size. */
  static Optional<Spec> workingSet(Draw draw) {
    record Given(
        String refs, int window, List<Integer> at, boolean countFaults, boolean firstLoads) {}
    SeededRandom random = draw.random();
    int window = random.between(draw.by(3, 4, 5), draw.by(8, 9, 10));
    int length = window + draw.by(5, 7, 9) + random.between(0, 4);
    String string = draw.string(random.between(5, 9), length, false);
    List<Integer> at =
        draw.numbers(draw.by(2, 2, 3), window + 1, length - window).stream().sorted().toList();
    References references = Draw.read(string);
    List<Long> sizes = workingSetSizes(references, at, window);
    boolean telling =
        !sizes.equals(workingSetSizes(references, at, window + 1))
            && !sizes.equals(workingSetSizes(references, at, window - 1))
            && Set.copyOf(sizes).size() > 1;
    Given given = new Given(string, window, at, true, draw.conventions().countsFirstLoads());
    return telling ? Spec.calculation("working-set", given) : Optional.empty();
  }

  private static List<Long> workingSetSizes(References string, List<Integer> steps, int window) {
    return steps.stream()
        .map(step -> IntStream.range(step - window, step).map(string::page).distinct().count())
        .toList();
  }

  static Optional<Spec> prepaging(Draw draw) {
    record Given(String service, String extra, int pages) {}
    String service = draw.random().pick(4, 5, 8, 10) + "ms";
    String extra = draw.random().between(1, draw.by(4, 8, 16)) * draw.by(200, 100, 50) + "us";
    return Spec.calculation("prepaging", new Given(service, extra, draw.random().between(3, 8)));
  }

  static Optional<Spec> shares(Draw draw) {
    record Given(int frames, List<Integer> sizes) {}
    int frames = draw.random().between(4, 12) * draw.by(10, 10, 8);
    List<Integer> picks = draw.random().distinct(draw.by(2, 3, 4), 15);
    List<Integer> sizes = picks.stream().map(size -> (size + 1) * draw.by(10, 10, 9)).toList();
    return Spec.calculation("shares", new Given(frames, sizes));
  }

  static Optional<Spec> load(Draw draw) {
    record Given(int frames, List<Integer> workingSets) {}
    List<Integer> sets = draw.numbers(draw.by(4, 5, 7), 6, 30);
    int all = sets.stream().mapToInt(Integer::intValue).sum();
    int frames = Math.max(Collections.max(sets), all * draw.random().between(4, 8) / 10);
    return Spec.calculation("load", new Given(frames, sets));
  }
}
