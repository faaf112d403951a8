package pagewalk.pack.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pagewalk.kinds.claim.ClaimBank;
import pagewalk.machine.Pager;
import pagewalk.machine.Run;
import pagewalk.machine.RunStep;
import pagewalk.machine.policy.Policies;
import pagewalk.machine.policy.Trait;

/** Generates claims to judge, and replacement questions other than "run this policy". */
final class ExamFormGenerators {

  private static final int CLAIMS_IN_GROUP = 4;

  private record NamePolicy(
      String form, List<String> policies, int frames, String refs, String policy, String show) {}

  private record Counters(String form, String ticks, int bits, @Nullable String counters) {}

  private record Row(String page, int loaded, int used, boolean referenced, boolean modified) {}

  private record Table(
      String form, List<String> policies, List<Row> start, @Nullable Integer hand) {}

  private record Goal(Map<String, Long> faults, int length, int pages, boolean firstLoads) {}

  private record Construct(Goal goal, String solution) {}

  private ExamFormGenerators() {}

  /** Counts the evictions in a run before the first one that the policy would not allow. */
  private static int agreement(String policy, Run record) {
    List<RunStep> evictions = record.seenBy(Policies.parse(policy)).evictions();
    return (int) evictions.stream().takeWhile(step -> !step.reason().isEmpty()).count();
  }

  /** Asks which policy made a run. One or two fit, and another fits only the first evictions. */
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
    int pages = frames + random.between(2, 3);
    int length = random.between(draw.by(9, 11, 12), draw.by(12, 14, 15));
    String string = draw.string(pages, length, false);
    Run run = Run.complete(Policies.parse(maker), frames, Draw.read(string));
    int victims = run.evictions().size();
    if (victims < draw.by(3, 4, 4)) {
      return Optional.empty();
    }
    List<Integer> agreed = policies.stream().map(policy -> agreement(policy, run)).toList();
    boolean suitable =
        Collections.frequency(agreed, victims) <= 2
            && agreed.stream().anyMatch(count -> count > 0 && count < victims);
    String show = draw.level() == 3 ? "victims" : "grid";
    NamePolicy question = new NamePolicy("policy", policies, frames, string, maker, show);
    return suitable ? Spec.of("deduce", question) : Optional.empty();
  }

  private static String binary(SeededRandom random, int count, int digits) {
    return random.distinct(count, 1 << digits).stream()
        .map(value -> Integer.toBinaryString(value | (1 << digits)).substring(1))
        .collect(Collectors.joining(" "));
  }

  /** Asks for aging counters. Level 2 gives initial values; level 3 has more ticks than bits. */
  static Optional<Spec> counters(Draw draw) {
    SeededRandom random = draw.random();
    int pages = draw.by(4, 4, 5);
    int bits = draw.by(random.pick(6, 8), 8, random.pick(5, 6, 8));
    int ticks = draw.by(random.between(4, 5), random.between(3, 6), bits + random.between(1, 2));
    String history = binary(random, ticks, pages);
    String start = draw.level() == 2 ? binary(random, pages, bits) : null;
    return Spec.of("deduce", new Counters("counters", history, bits, start));
  }

  /**
   * Asks for each policy's victim from a table of frames. R is set on the most recently used pages,
   * as it would be after a tick, and NRU has only one possible victim.
   */
  static Optional<Spec> table(Draw draw) {
    SeededRandom random = draw.random();
    int frames = draw.by(4, 5, 5);
    List<Integer> loads = random.distinct(frames, 150);
    List<Integer> uses = random.distinct(frames, 90);
    int tick = uses.stream().sorted().toList().get(random.between(2, frames - 1));
    List<Integer> pages = random.distinct(frames, 10);
    List<Row> rows = new ArrayList<>();
    for (int at = 0; at < frames; at++) {
      String page = String.valueOf(pages.get(at));
      int used = uses.get(at);
      rows.add(new Row(page, 20 + loads.get(at), 200 + used, used >= tick, random.oneIn(2)));
    }
    List<Row> idle = rows.stream().filter(row -> !row.referenced()).toList();
    String sweeper = draw.level() == 1 ? "second-chance" : random.pick("second-chance", "clock");
    List<String> policies =
        List.of("fifo", "lru", "nru", sweeper, "enhanced-clock").subList(0, draw.by(4, 4, 5));
    boolean hasHand =
        policies.stream().anyMatch(policy -> Policies.parse(policy).has(Trait.MOVABLE_HAND));
    // Unless the oldest page has R set, second chance is just FIFO.
    if (idle.stream().filter(row -> !row.modified()).count() != 1
        || !Collections.min(rows, Comparator.comparingInt(Row::loaded)).referenced()
        || !Collections.min(idle, Comparator.comparingInt(Row::used)).modified()) {
      return Optional.empty();
    }
    List<String> order = random.shuffled(policies);
    Integer hand = hasHand ? random.between(1, frames - 1) : null;
    return Spec.of("deduce", new Table("victim", order, rows, hand));
  }

  /**
   * Asks for a reference string that gives two policies set fault counts. The counts differ, so the
   * student must use both policies' rules.
   */
  static Optional<Spec> buildString(Draw draw) {
    SeededRandom random = draw.random();
    int frames = draw.by(2, 3, 3);
    int pages = frames + random.between(1, 2);
    int length = draw.by(6, 7, 9) + random.between(0, 3);
    String string = draw.string(pages, length, false);
    boolean firstLoads = draw.conventions().countsFirstLoads();
    Map<String, Long> faults = new LinkedHashMap<>();
    List<String> policies = List.of(draw.level() == 3 ? "clock" : "fifo", "lru", "opt");
    for (String policy : random.shuffled(policies).subList(0, 2)) {
      Pager run = FaultCountGenerators.run(draw, policy, frames, string);
      String side = draw.conventions().policy(policy) + "@" + frames;
      faults.put(side, firstLoads ? run.faults() : run.evictions());
    }
    return Set.copyOf(faults.values()).size() == 1
        ? Optional.empty()
        : Spec.of("construct", new Construct(new Goal(faults, length, pages, firstLoads), string));
  }

  private record Claims(List<String> claims, @Nullable Integer selectAmong) {}

  /**
   * Asks single claims at level 1, and groups of claims above it. No two claims share a topic, so
   * that none gives away another.
   */
  static Optional<Spec> claims(Draw draw) {
    Set<String> topics = new HashSet<>();
    List<String> ids = new ArrayList<>();
    List<ClaimBank.Entry> bank = new ArrayList<>(draw.random().shuffled(ClaimBank.all()));
    // Use claims from outside the course only if the course's own claims run out.
    bank.sort(Comparator.comparing(entry -> !isTaught(entry, draw)));
    for (ClaimBank.Entry entry : bank) {
      if (ids.size() < draw.by(6, 2 * CLAIMS_IN_GROUP, 3 * CLAIMS_IN_GROUP)
          && topics.add(entry.topic())) {
        ids.add(entry.id());
      }
    }
    return Spec.of("claim", new Claims(ids, draw.level() == 1 ? null : CLAIMS_IN_GROUP));
  }

  private static boolean isTaught(ClaimBank.Entry entry, Draw draw) {
    return draw.conventions()
            .course()
            .map(course -> course.topics().contains(entry.topic()))
            .orElse(true)
        && draw.machine().flatMap(real -> entry.hardware().map(real.family()::equals)).orElse(true);
  }
}
