package pagewalk.bench.naming;

import static pagewalk.bench.naming.Student.keeping;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import pagewalk.bench.naming.PolicySolver.HitRule;

/** Every student of the benchmark, with the names that would be true of each. */
final class Students {
  private static final List<Integer> SLIP_PERCENTS = List.of(5, 15, 30);

  /** Puzzles of one topic, each worked by the right rule. */
  record Topic(String label, List<Function<Random, Exercise>> sources) {
    Exercise draw(Random random) {
      return Draw.oneOf(random, sources).apply(random);
    }
  }

  private Students() {}

  static List<Student> all() {
    return Stream.of(policies(), clock(), translation(), sums(), placement(), carelessly())
        .flatMap(List::stream)
        .toList();
  }

  private static List<Student> policies() {
    return List.of(
        keeping("LRU: FIFO", PolicySolver.exercises("lru", VictimRule.FIFO), "fifo-for-lru"),
        keeping("LRU: MRU", PolicySolver.exercises("lru", VictimRule.MRU), "mru-for-lru"),
        keeping("LRU: LFU", PolicySolver.exercises("lru", VictimRule.LFU), "lfu-for-lru"),
        keeping(
            "LRU: last victim still hits",
            PolicySolver.exercises("lru", VictimRule.LRU, HitRule.INCLUDES_LAST_VICTIM),
            "evicted-as-hit"),
        keeping(
            "LRU: counts back a fixed distance",
            PolicySolver.exercises("lru", VictimRule.FIXED_DISTANCE_BACK)),
        keeping(
            "FIFO: always frame 0",
            PolicySolver.exercises("fifo", VictimRule.FRAME_ZERO),
            "first-frame-for-fifo"),
        keeping(
            "FIFO: a hit renews the page",
            PolicySolver.exercises("fifo", VictimRule.LRU),
            "lru-for-fifo"),
        keeping(
            "FIFO: hits counted as faults",
            PolicySolver.exercises("fifo", VictimRule.FIFO, HitRule.COUNTED_AS_FAULT),
            "hits-as-faults"),
        keeping(
            "OPT: needed soonest",
            PolicySolver.exercises("opt", VictimRule.NEEDED_SOONEST),
            "soonest-for-opt"),
        keeping(
            "OPT: looks backwards",
            PolicySolver.exercises("opt", VictimRule.LRU),
            "past-for-future",
            "lru-for-opt"),
        keeping(
            "OPT: overlooks pages never used again",
            PolicySolver.exercises("opt", VictimRule.LAST_FOUND_AHEAD)),
        keeping(
            "LFU: most uses",
            PolicySolver.exercises("lfu", VictimRule.MFU),
            "mfu-for-lfu",
            "highest-counter-for-lfu"),
        keeping(
            "LFU: counts outlive eviction",
            PolicySolver.exercises("lfu", VictimRule.FEWEST_USES_SINCE_START),
            "rarest-so-far-for-lfu"));
  }

  private static List<Student> clock() {
    return List.of(
        keeping(
            "clock: hand stays on the new page",
            ClockSolver.exercises(ClockSolver.Rule.HAND_STAYS),
            "hand-stays"),
        keeping(
            "clock: sweeps from frame 0",
            ClockSolver.exercises(ClockSolver.Rule.HAND_RESTARTS),
            "hand-restarts"),
        keeping(
            "clock: ignores R",
            ClockSolver.exercises(ClockSolver.Rule.IGNORES_R),
            "no-second-chance",
            "next-frame-for-clock",
            "fifo-for-clock"),
        keeping(
            "clock: loads with R = 0",
            ClockSolver.exercises(ClockSolver.Rule.LOADS_WITH_R_CLEAR),
            "load-bit-swapped"),
        keeping(
            "clock: a hit moves the hand", ClockSolver.exercises(ClockSolver.Rule.HIT_MOVES_HAND)));
  }

  private static List<Student> translation() {
    return List.of(
        keeping(
            "translation: page from the low bits",
            TranslationSolver.exercises(TranslationRule.PAGE_FROM_LOW_BITS),
            "page-from-low-bits",
            "fields-swapped"),
        keeping(
            "translation: frame plus offset",
            TranslationSolver.exercises(TranslationRule.ADDS_OFFSET_TO_FRAME),
            "frame-not-shifted"),
        keeping(
            "translation: 1 KB is 1,000 bytes",
            TranslationSolver.exercises(TranslationRule.THOUSAND_BYTES_PER_KB),
            "thousand-for-k"),
        keeping(
            "translation: ignores protection",
            TranslationSolver.exercises(TranslationRule.IGNORES_PROTECTION),
            "protection-ignored"),
        keeping(
            "translation: frame shifted by page bits",
            TranslationSolver.exercises(TranslationRule.SHIFTS_FRAME_BY_PAGE_BITS)));
  }

  private static List<Student> sums() {
    return List.of(
        keeping(
            "sums: number of bits given as bytes",
            random -> Sums.tableSize(random, Sums.Rule.COUNTS_BITS_AS_BYTES),
            "bits-for-bytes",
            "wrong-unit",
            "units-mixed"),
        keeping(
            "sums: number of bytes called bits",
            random -> Sums.tableSize(random, Sums.Rule.CALLS_BYTES_BITS),
            "bits-for-bytes",
            "wrong-unit",
            "units-mixed"),
        keeping(
            "sums: hit and miss rates swapped",
            random -> Sums.accessTime(random, Sums.Rule.SWAPS_HIT_AND_MISS_RATES),
            "rates-swapped"),
        keeping(
            "sums: no TLB time on a miss",
            random -> Sums.accessTime(random, Sums.Rule.NO_TLB_TIME_ON_MISS),
            "other-convention",
            "term-dropped"),
        keeping(
            "sums: ms not converted to ns",
            random -> Sums.faultTime(random, Sums.Rule.MILLISECONDS_UNCONVERTED),
            "units-mixed",
            "wrong-unit"),
        keeping(
            "sums: sizes pooled before rounding",
            random -> Sums.fragmentation(random, Sums.Rule.POOLS_PROCESS_SIZES)));
  }

  private static List<Student> placement() {
    return List.of(
        keeping(
            "best fit: first fit",
            PlacementSolver.exercises("best", PlacementSolver.Rule.FIRST_FIT),
            "first-for-best-fit"),
        keeping(
            "worst fit: best fit",
            PlacementSolver.exercises("worst", PlacementSolver.Rule.BEST_FIT),
            "best-for-worst-fit"),
        keeping(
            "first fit: next fit",
            PlacementSolver.exercises("first", PlacementSolver.Rule.NEXT_FIT)),
        keeping(
            "best fit: nearest size, even too small",
            PlacementSolver.exercises("best", PlacementSolver.Rule.NEAREST_SIZE)));
  }

  private static List<Student> carelessly() {
    List<Student> students = new ArrayList<>();
    for (Topic topic : topics()) {
      for (int percent : SLIP_PERCENTS) {
        students.add(Student.carelessly(topic.label(), percent, topic::draw));
      }
    }
    return students;
  }

  static List<Topic> topics() {
    return List.of(
        new Topic(
            "LRU, FIFO, OPT, LFU",
            List.of(
                PolicySolver.exercises("lru", VictimRule.LRU),
                PolicySolver.exercises("fifo", VictimRule.FIFO),
                PolicySolver.exercises("opt", VictimRule.OPT),
                PolicySolver.exercises("lfu", VictimRule.LFU))),
        new Topic("clock", List.of(ClockSolver.exercises(ClockSolver.Rule.RIGHT))),
        new Topic("translation", List.of(TranslationSolver.exercises(TranslationRule.RIGHT))),
        new Topic(
            "sums",
            List.of(
                random -> Sums.accessTime(random, Sums.Rule.RIGHT),
                random -> Sums.faultTime(random, Sums.Rule.RIGHT),
                random -> Sums.tableSize(random, Sums.Rule.RIGHT),
                random -> Sums.fragmentation(random, Sums.Rule.RIGHT))),
        new Topic(
            "placement",
            List.of(
                PlacementSolver.exercises("first", PlacementSolver.Rule.FIRST_FIT),
                PlacementSolver.exercises("best", PlacementSolver.Rule.BEST_FIT),
                PlacementSolver.exercises("worst", PlacementSolver.Rule.WORST_FIT))));
  }
}
