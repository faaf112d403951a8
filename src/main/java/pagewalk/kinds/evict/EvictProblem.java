package pagewalk.kinds.evict;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import pagewalk.kinds.common.Cache;
import pagewalk.kinds.common.MemoryChart;
import pagewalk.kinds.common.Rivalry;
import pagewalk.kinds.common.Workload;
import pagewalk.machine.Frames;
import pagewalk.machine.LeastCost;
import pagewalk.machine.References;
import pagewalk.machine.Run;
import pagewalk.machine.policy.Policies;
import pagewalk.machine.policy.PolicySpec;
import pagewalk.puzzle.Appraisal;
import pagewalk.puzzle.Flaw;
import pagewalk.puzzle.Position;
import pagewalk.puzzle.Problem;
import pagewalk.puzzle.Solution;
import pagewalk.text.Text;

/**
 * An {@code evict} problem.
 *
 * @param moreRivals more rivals to show; stars depend on OPT, LRU and clock alone
 */
record EvictProblem(
    Workload workload,
    int lookahead,
    int writeCost,
    LeastCost best,
    List<PolicySpec> moreRivals,
    Cache cache)
    implements Problem {

  static final PolicySpec OPT = Policies.parse("opt");
  static final PolicySpec LRU = Policies.parse("lru");
  static final PolicySpec CLOCK = Policies.parse("clock");

  /** A policy's finished run. */
  record Rival(PolicySpec policy, Run run) {}

  @Override
  public Position start() {
    return new EvictPosition(this);
  }

  @Override
  public List<String> rules() {
    return List.of(
        "When a page "
            + cache.misses()
            + " and every "
            + cache.slot()
            + " is taken, you choose the "
            + cache.item()
            + " that leaves. Type the page's name, or 'evict' and the name. Everything else plays"
            + " by itself.",
        writeCost == 0
            ? "Each " + cache.miss() + " costs 1, first loads included."
            : "Each "
                + cache.miss()
                + " costs 1. Evicting a dirty page, marked w, costs "
                + writeCost
                + " more. Pages still dirty at the end are free.",
        "Three stars: match OPT, the least cost possible. Two: beat both LRU and clock. One: do no"
            + " worse than the worse of them.");
  }

  @Override
  public List<String> notes() {
    return workload.notes();
  }

  /** The first {@code done} steps of a run, with the one at index {@code focus} marked. */
  MemoryChart chart(Run run, int done, int focus) {
    return new MemoryChart(run, done, focus).of(cache);
  }

  References references() {
    return workload.references();
  }

  int cost(Run run) {
    return run.cost(run.done(), writeCost);
  }

  /** LRU, clock and the guests, in that order. */
  List<Rival> rivals() {
    Map<String, Rival> rivals = new LinkedHashMap<>();
    for (PolicySpec policy : Stream.concat(Stream.of(LRU, CLOCK), moreRivals.stream()).toList()) {
      if (!policy.id().equals(OPT.id())) {
        rivals.putIfAbsent(
            policy.id(), new Rival(policy, Run.complete(policy, workload.frames(), references())));
      }
    }
    return List.copyOf(rivals.values());
  }

  /** A run at the least cost possible. */
  Rival opt() {
    Run run = workload.start(OPT);
    while (!run.isOver()) {
      run.advance(
          run.needsVictim() ? best.bestVictim(run.done(), run.memory()).frame() : Frames.NONE);
    }
    return new Rival(OPT, run);
  }

  @Override
  public Appraisal appraise(Solution solution) {
    Appraisal rivalry = Rivalry.of(solution);
    if (workload.frames() == 1 || references().distinctPages() <= workload.frames()) {
      return rivalry.only(
          Flaw.NO_DECISION,
          "frames",
          workload.frames() == 1
              ? "with one frame there is only ever one page to evict"
              : "all "
                  + Text.count(references().distinctPages(), "page")
                  + " fit, so nothing is ever evicted. Use fewer frames or more pages");
    }
    int least = best.from(0, List.of());
    return WorstPlay.cost(workload, writeCost) > least
        ? rivalry
        : rivalry.only(
            Flaw.NO_DIFFERENCE,
            "refs",
            "every choice is equally good: any play costs "
                + least
                + ". Use some pages again after memory has filled");
  }

  @Override
  public String extent() {
    return Text.count(workload.references().size(), "step");
  }
}
