package pagewalk.pack.generate;
import java.util.Map;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pagewalk.machine.Frames;
import pagewalk.machine.Pager;
import pagewalk.machine.References;
import pagewalk.machine.policy.Policies;

/**
 * Generates runs of a policy that are long enough for a grid of frames, and in which no one frame
 * or simpler rule will do.
 */
public final class GridGenerators {
  private GridGenerators() {}

  static Optional<Spec> byHand(Draw draw, String name) {
    return byHand(draw, name, options(draw, name))
        .filter(run -> !name.matches("aging|nfu|wsclock") || sparesTheLastPageUsed(run))
        .map(Spec.class::cast);
  }

  /** A run of a policy with these options, unless the random numbers gave one that is too easy. */
  public static Optional<Spec.Policy> byHand(Draw draw, String name, String policy) {
    int frames = name.matches("2q|arc|sieve|opt") ? 4 : draw.by(3, 3, 4);
    int length =
        frames == 4 || name.matches("nth-chance|nfu") ? draw.by(15, 16, 16) : draw.by(12, 14, 14);
    boolean writes = name.matches("nru|enhanced-clock|wsclock");
    String string = draw.string(frames + draw.random().between(2, 3), length, writes);
    return run(draw, name, policy, frames, string);
  }

  /** A loop that is a page too long, which now and then skips a page or makes a stray reference. */
  static Optional<Spec> loop(Draw draw) {
    int frames = draw.by(3, 3, 4);
    List<Integer> pages = draw.random().distinct(frames + 2, 9);
    List<Integer> string = new ArrayList<>();
    for (int turn = 0; string.size() < draw.by(14, 15, 16); turn++) {
      boolean odd = turn > frames && draw.random().oneIn(5);
      int page =
          pages.get(
              odd && draw.random().oneIn(2) ? frames + 1 : (turn + (odd ? 2 : 0)) % (frames + 1));
      if (string.isEmpty() || page != string.get(string.size() - 1)) {
        string.add(page);
      }
    }
    return run(draw, "mru", "mru", frames, FaultCountGenerators.spaced(string))
        .map(Spec.class::cast);
  }

  /** A policy that stands in for LRU should not be shown evicting the page that was just used. */
  private static boolean sparesTheLastPageUsed(Spec.Policy question) {
    References references = Draw.read(question.refs());
    Pager run = new Pager(Policies.parse(question.policy()), question.frames(), references);
    int last = Frames.NONE;
    for (int index = 0; index < references.size(); index++) {
      int page = references.page(index);
      if (needsVictim(run, page) && run.policy().allows(last, page)) {
        return false;
      }
      last = run.access(page, references.isWrite(index), Frames.NONE);
    }
    return true;
  }

  private static boolean needsVictim(Pager run, int page) {
    return run.frames().isFull() && run.frames().frameOf(page) == Frames.NONE;
  }

  /** The policy with every option on which a total could depend. */
  private static String options(Draw draw, String name) {
    String policy = draw.conventions().policy(name);
    return policy
        + switch (name) {
          case "aging" -> ":bits=4:tick=" + draw.by(2, 2, 3) + ":tie=fifo";
          case "nfu" -> ":tick=3:tie=fifo";
          case "nru" -> ":tick=" + draw.by(3, 4, 4) + ":tie=fifo";
          case "lfu", "mfu" -> policy.equals(name) ? ":tie=fifo" : "";
          case "wsclock" -> ":tau=3";
          default -> "";
        };
  }

  private static Optional<Spec.Policy> run(
      Draw draw, String name, String policy, int frames, String string) {
    References references = Draw.read(string);
    Pager run = new Pager(Policies.parse(policy), frames, references);
    List<Pager> simpler =
        Stream.of("fifo", name.matches(".+clock") ? draw.conventions().policy("clock") : "lru")
            .filter(other -> !other.equals(name))
            .map(other -> new Pager(Policies.parse(other), frames, references))
            .toList();
    int[] disagreements = new int[simpler.size()];

    for (int index = 0; index < references.size(); index++) {
      int page = references.page(index);
      if (needsVictim(run, page)) {

        IntStream.range(0, simpler.size())
            .filter(other -> !run.policy().allows(simpler.get(other).policy().victim(page), page))
            .forEach(other -> disagreements[other]++);
      }
      int frame = run.access(page, references.isWrite(index), Frames.NONE);
      for (Pager other : simpler) {
        other.access(page, references.isWrite(index), frame);
      }
    }
    // Clock and its variants agree with FIFO too often to be held to more than one difference.
    int wanted = name.matches(".*clock|.*chance|2q|sieve|arc") ? 1 : 2;
    if (run.evictions() < draw.by(4, 5, 5)
        || run.evictions() > draw.by(6, 7, 8)
        || run.hits() < 2
        || IntStream.of(disagreements).anyMatch(count -> count < wanted)
        || IntStream.range(0, frames)
            .anyMatch(frame -> isOftenRight(frame, policy, frames, references))) {
      return Optional.empty();
    }
    boolean sweeps = !run.policy().verbs().isEmpty();
    String aid = draw.level() == 3 && !sweeps ? "none" : null;
aid = draw.level() == 1 ? Map.of("fifo", "queue", "lru", "stack").get(name) : aid;
    boolean firstLoads = draw.conventions().countsFirstLoads();
    List<String> ask = sweeps ? List.of() : List.of("total");
    return Optional.of(
        new Spec.Policy(policy, frames, string, firstLoads, sweeps ? null : true, ask, aid));
  }

  /** Whether always emptying this frame would be the right answer more than half of the time. */
  private static boolean isOftenRight(int frame, String policy, int frames, References references) {
    Pager run = new Pager(Policies.parse(policy), frames, references);
    int right = 0;
    for (int index = 0; index < references.size(); index++) {
      int page = references.page(index);
      right += needsVictim(run, page) && run.policy().victim(page) == frame ? 1 : 0;
      run.access(page, references.isWrite(index), frame);
    }
    return right * 2L > run.evictions();
  }
}
