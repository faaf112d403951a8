package pagewalk.machine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import pagewalk.kinds.common.FaultCurve;
import pagewalk.machine.policy.Policies;
import pagewalk.machine.policy.Trait;
import pagewalk.puzzle.Attempt;
import pagewalk.puzzle.Puzzle;
import pagewalk.puzzle.Review;
import pagewalk.puzzle.Solution;
import pagewalk.support.Puzzles;

/** Each policy against its definition, written the slow and obvious way. */
class NaivePoliciesTest {
  private static final List<String> DEFINED =
      List.of(
          ("opt fifo lifo lru mru clock second-chance enhanced-clock nth-chance nru nfu aging lfu"
                  + " lfu:tie=lru:keep=1 mfu lru-k 2q working-set wsclock sieve arc"
                  + " nfu:rank=counter aging:rank=counter wsclock:stamp=hand")
              .split(" "));

  static final class Page {
    int id;
    boolean r = true;
    boolean m;
    long loaded;
    long used;
    long count;
  }

  static final class Naive {
    final String name;
    final int size;
    final References refs;
    final List<Page> frames = new ArrayList<>();
    final Map<Integer, List<Long>> uses = new HashMap<>();
    final List<List<Integer>> lists =
        Stream.<List<Integer>>generate(ArrayList::new).limit(4).toList();
    final List<Integer> victims = new ArrayList<>();
    int hand;
    int faults;
    int writes;
    long now;
    double target;

    Naive(String name, int size, References refs) {
      this.name = name;
      this.size = size;
      this.refs = refs;
      for (now = 1; now <= refs.size(); now++) {
        reference(refs.page((int) now - 1), refs.isWrite((int) now - 1));
        between();
      }
    }

    Page page(int id) {
      return frames.stream().filter(page -> page.id == id).findFirst().orElse(null);
    }

    void reference(int id, boolean write) {
      Page page = page(id);
      boolean hit = page != null;
      int listed = name.equals("2q") ? twoQueues(id, hit) : name.equals("arc") ? arc(id, hit) : -1;
      if (!hit) {
        faults++;
        page = new Page();
        page.id = id;
        page.loaded = now;
        page.count = name.startsWith("wsclock") ? now : 0;
        place(page, frames.size() < size ? null : listed >= 0 ? page(listed) : victim());
      }
      page.r = hit || !name.equals("sieve");
      page.m |= write;
      page.used = now;
      page.count += name.matches("lfu.*|mfu") ? 1 : 0;
      uses.computeIfAbsent(id, any -> new ArrayList<>()).add(0, now);
    }

    void place(Page page, Page victim) {
      if (victim != null) {
        victims.add(victim.id);
        writes += victim.m ? 1 : 0;
      }
      if (victim == null || name.equals("sieve")) {
        hand =
            victim == null ? hand : frames.indexOf(victim) == size - 1 ? 0 : frames.indexOf(victim);
        frames.remove(victim);
        frames.add(page);
      } else {
        hand = (frames.indexOf(victim) + 1) % size;
        frames.set(frames.indexOf(victim), page);
      }
    }

    void between() {
      if (name.equals("working-set")) {
        writes += (int) frames.stream().filter(page -> page.used <= now - 4 && page.m).count();
        frames.removeIf(page -> page.used <= now - 4);
      }
      for (Page page :
          now % 4 == 0 && name.matches("(nru|nfu|aging|wsclock).*") ? frames : List.<Page>of()) {
        int r = page.r ? 1 : 0;
        page.count =
            name.startsWith("nfu")
                ? page.count + r
                : name.startsWith("aging") ? page.count / 2 + 128 * r : page.count;
        if (page.r && name.equals("wsclock")) {
          page.count = now;
        }
        page.r = false;
      }
    }

    Page lowest(ToLongFunction<Page> rank) {
      return Collections.min(
          frames, Comparator.comparingLong(rank).thenComparingLong(page -> page.loaded));
    }

    Page victim() {
      return switch (name) {
        case "opt" ->
            lowest(
                page ->
                    -IntStream.range((int) now, refs.size())
                        .filter(i -> refs.page(i) == page.id)
                        .findFirst()
                        .orElse(9999));
        case "fifo" -> lowest(page -> page.loaded);
        case "lifo" -> lowest(page -> -page.loaded);
        case "lru", "working-set" -> lowest(page -> page.used);
        case "mru" -> lowest(page -> -page.used);
        case "nru" -> lowest(page -> (page.r ? 2 : 0) + (page.m ? 1 : 0));
        case "nfu:rank=counter", "aging:rank=counter", "lfu" -> lowest(page -> page.count);
        case "nfu", "aging" -> lowest(page -> (page.r ? 1000 : 0) + page.count);
        case "lfu:tie=lru:keep=1" -> lowest(page -> uses.get(page.id).size() * 1000L + page.used);
        case "mfu" -> lowest(page -> -page.count);
        case "lru-k" ->
            lowest(
                page -> uses.get(page.id).size() < 2 ? page.used - 1000 : uses.get(page.id).get(1));
        case "wsclock", "wsclock:stamp=hand" -> wsClock();
        default -> sweep();
      };
    }

    Page sweep() {
      for (int step = 0; ; step++) {
        Page page = frames.get((hand + step) % size);
        boolean second = step / size % 2 == 1;
        if (name.equals("enhanced-clock")) {
          if (!page.r && page.m == second) {
            return page;
          }
          page.r &= !second;
          continue;
        }
        page.count = page.r ? 0 : page.count + 1;
        page.r = false;
        if (page.count == (name.equals("nth-chance") ? 2 : 1)) {
          return page;
        }
      }
    }

    Page wsClock() {
      List<Page> scheduled = new ArrayList<>();
      for (int step = 0; step < size; step++) {
        Page page = frames.get((hand + step) % size);
        if (page.r) {
          page.r = false;
          page.count = now;
        } else if (now - page.count > 4 && !page.m) {
          return page;
        } else if (now - page.count > 4) {
          page.m = false;
          writes++;
          scheduled.add(page);
        }
      }
      return !scheduled.isEmpty()
          ? scheduled.get(0)
          : frames.stream().allMatch(page -> page.m)
              ? frames.get(hand)
              : lowest(page -> page.m ? 1 : 0);
    }

    int twoQueues(Integer id, boolean hit) {
      List<Integer> in = lists.get(0);
      List<Integer> out = lists.get(1);
      List<Integer> main = lists.get(2);
      boolean proven = main.remove(id) || out.remove(id);
      int victim = -1;
      if (!hit && frames.size() == size) {
        boolean fromIn = in.size() > Math.max(1, size / 4) || main.isEmpty();
        victim = (fromIn ? in : main).remove(0);
        out.addAll(fromIn ? List.of(victim) : List.of());
        out.subList(0, Math.max(0, out.size() - Math.max(1, size / 2))).clear();
      }
      if (proven || !hit) {
        (proven ? main : in).add(id);
      }
      return victim;
    }

    int arc(Integer id, boolean hit) {
      List<Integer> t1 = lists.get(0);
      List<Integer> t2 = lists.get(1);
      List<Integer> b1 = lists.get(2);
      List<Integer> b2 = lists.get(3);
      boolean known = lists.stream().anyMatch(list -> list.contains(id));
      int total = lists.stream().mapToInt(List::size).sum();
      int victim = -1;
      if (b1.contains(id)) {
        target = Math.min(size, target + Math.max(1, 1.0 * b2.size() / b1.size()));
      } else if (b2.contains(id)) {
        target = Math.max(0, target - Math.max(1, 1.0 * b1.size() / b2.size()));
      } else if (!known && t1.size() == size) {
        victim = t1.remove(0);
      } else if (!known && (t1.size() + b1.size() == size || total == 2 * size)) {
        (t1.size() + b1.size() == size ? b1 : b2).remove(0);
      }
      if (!hit && victim < 0 && frames.size() == size) {
        boolean first =
            !t1.isEmpty() && (t1.size() > target || (t1.size() == target && b2.contains(id)));
        victim = (first ? t1 : t2).remove(0);
        (first ? b1 : b2).add(victim);
      }
      lists.forEach(list -> list.remove(id));
      (known ? t2 : t1).add(id);
      return victim;
    }
  }

  @Property(seed = "21", tries = 150)
  void eachPolicyChoosesAsItsDefinitionDoes(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 8) int frames) {
    References refs =
        Puzzles.refs(Puzzles.randomRefs(new Random(seed), frames + 1 + Math.floorMod(seed, 6), 60));
    for (String name : DEFINED) {
      Naive naive = new Naive(name, frames, refs);
      Run run = Run.complete(Policies.parse(name), frames, refs);
      assertThat(run.evictions().stream().map(step -> step.victim().orElseThrow().page()).toList())
          .as(name)
          .isEqualTo(naive.victims);
      assertThat(List.of(run.faults(), run.writeBacks()))
          .as(name)
          .containsExactly(naive.faults, naive.writes);
    }
  }

  @Property(seed = "22", tries = 300)
  void stackPoliciesNeverShowTheAnomalyAndDistancesGiveLrusCurve(@ForAll long seed) {
    References refs = Puzzles.refs(Puzzles.randomRefs(new Random(seed), 7, 30));
    for (String name : Policies.names()) {
      if (Policies.parse(name).has(Trait.STACK)) {
        assertThat(FaultCurve.of(Policies.parse(name), refs, 7).anomalies()).as(name).isEmpty();
      }
    }
    assertThat(
            IntStream.rangeClosed(1, 7)
                .mapToObj(
                    frames ->
                        (int)
                            StackDistances.of(refs).stream()
                                .filter(depth -> depth > frames)
                                .count())
                .toList())
        .isEqualTo(FaultCurve.of(Policies.parse("lru"), refs, 7).faults());
  }

  @Property(seed = "23", tries = 25)
  void everyPolicyCanBePlayedByHandWithAnyTiedVictim(@ForAll long seed) {
    Random random = new Random(seed);
    String start =
        random.nextBoolean()
            ? ""
            : ",'start':[{'page':9,'modified':true},{'page':1,'referenced':true}]";
    for (String name :
        Stream.concat(Policies.names().stream(), DEFINED.stream()).distinct().toList()) {
      boolean sweeps =
          !new Run(Policies.parse(name), 3, Puzzles.refs("1")).policy().verbs().isEmpty();
      Puzzle puzzle =
          Puzzles.policy(
              name,
              Puzzles.randomRefs(random, 6, 14),
              3,
              start + (sweeps ? "" : ",'ask':['total']"));
      Attempt attempt = new Attempt(puzzle);
      while (!attempt.isOver()) {
        attempt.position().interlude().forEach(scene -> scene.board().get());
        assertThat(attempt.position().board().rows()).isNotEmpty();
        attempt.play(Puzzles.anyMove(attempt, random));
      }
      assertThat(Solution.of(puzzle).grade().figures().get("faults").getAsLong())
          .as(name)
          .isPositive();
      assertThat(attempt.grade().reviews().get(0).boardAt().apply(Review.OVERVIEW).rows())
          .isNotEmpty();
    }
  }
}
