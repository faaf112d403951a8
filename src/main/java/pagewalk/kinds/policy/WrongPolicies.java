package pagewalk.kinds.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import pagewalk.puzzle.Misrule;
import pagewalk.sim.Run;
import pagewalk.sim.policy.Policies;
import pagewalk.sim.policy.PolicySpec;

/** The rules that students follow in place of the right one, each run over the play so far. */
final class WrongPolicies {
  private record Confusion(String policy, Misrule misrule, Function<Run, List<Integer>> victims) {}

  private static final List<Confusion> CONFUSIONS =
      List.of(
          new Confusion(
              "lru",
              new Misrule("fifo-for-lru", "That is FIFO's choice. Under LRU a hit renews a page."),
              as("fifo")),
          new Confusion(
              "lru",
              new Misrule(
                  "lfu-for-lru",
                  "That is the page used least often. LRU asks when, not how often."),
              WrongPolicies::leastOftenUsed),
          new Confusion(
              "fifo",
              new Misrule("lru-for-fifo", "That is LRU's choice. Under FIFO a hit renews nothing."),
              as("lru")),
          new Confusion(
              "opt",
              new Misrule(
                  "past-for-future", "That is the page used longest ago. OPT looks only ahead."),
              as("lru")),
          new Confusion(
              "mru",
              new Misrule("lru-for-mru", "That is LRU's choice. MRU takes the other end."),
              as("lru")),
          new Confusion(
              "mru",
              new Misrule(
                  "lifo-for-mru", "That is the page loaded last. Under MRU a hit counts too."),
              as("lifo")));

  private WrongPolicies() {}

  /** The wrong rules that would empty this frame, and none that the right rule allows. */
  static List<Misrule> explaining(PolicySpec policy, Run run, int frame) {
    List<Misrule> matching = new ArrayList<>();
    for (Confusion confusion : CONFUSIONS) {
      if (confusion.policy().equals(policy.name())) {
        List<Integer> victims = confusion.victims().apply(run);
        if (victims.contains(frame) && Collections.disjoint(victims, run.victims())) {
          matching.add(confusion.misrule());
        }
      }
    }
    return matching;
  }

  private static Function<Run, List<Integer>> as(String policy) {
    return run -> run.seenBy(Policies.parse(policy)).victims();
  }

  private static List<Integer> leastOftenUsed(Run run) {
    int[] uses = new int[run.frames().count()];
    run.steps().forEach(step -> uses[step.frame()] = step.fault() ? 1 : uses[step.frame()] + 1);
    int least = Arrays.stream(uses).min().orElseThrow();
    return IntStream.range(0, uses.length).filter(frame -> uses[frame] == least).boxed().toList();
  }
}
