package pagewalk.kinds.policy;

import java.util.List;
import java.util.Set;
import pagewalk.input.json.Errors;
import pagewalk.input.json.Field;
import pagewalk.input.json.Node;
import pagewalk.kinds.common.Asks;
import pagewalk.kinds.common.CommonFields;
import pagewalk.kinds.common.StartReader;
import pagewalk.kinds.common.Workload;
import pagewalk.machine.Policy;
import pagewalk.machine.Start;
import pagewalk.machine.policy.PolicySpec;
import pagewalk.puzzle.Problem;
import pagewalk.puzzle.PuzzleKind;

/** Reads {@code policy} puzzles. */
public final class PolicyKind implements PuzzleKind {
  @Override
  public String id() {
    return "policy";
  }

  @Override
  public String summary() {
    return "run a policy by hand";
  }

  @Override
  public List<Field<?>> schema() {
    return PolicyFields.all();
  }

  @Override
  public Problem read(Node puzzle) {
    Workload string = Workload.read(puzzle);
    Workload workload = string.including(StartReader.names(puzzle, string.frames()));
    PolicySpec policy = Workload.policy(puzzle.field("policy"));
    Start start = StartReader.read(puzzle, workload, List.of(policy));
    List<PolicySpec> unlike =
        puzzle
            .optional("unlike")
            .map(list -> Errors.each(list.items(), Workload::policy))
            .orElseGet(() -> policy.takenFor().stream().toList());
    Policy sample = workload.start(policy).policy();
    if (sample.verbs().isEmpty()) {
      boolean ticks = sample.tick() > 0;
      Set<String> asks =
          Asks.read(
              puzzle,
              ticks
                  ? List.of(PolicyProblem.TOTAL, PolicyProblem.TICK)
                  : List.of(PolicyProblem.TOTAL),
              ticks ? Set.of(PolicyProblem.TICK) : Set.of());
      Bookkeeping bookkeeping =
          puzzle
              .optional("show")
              .map(node -> node.oneOf(Bookkeeping.class))
              .orElseGet(() -> Bookkeeping.standard(workload, policy, start));
      if (bookkeeping == Bookkeeping.LISTS && sample.queues().isEmpty()) {
        throw puzzle.field("show").error(policy.name() + " keeps no lists of its own");
      }
      return new PolicyProblem(
          workload,
          policy,
          start,
          bookkeeping,
          asks,
          puzzle.flag("auto", ticks),
          puzzle.flag("firstLoads", true),
          unlike);
    }
    CommonFields.refuse(puzzle, policy.name() + " is always played as a sweep", "show", "auto");
    List<String> steps = List.of(PolicyProblem.BITS, PolicyProblem.WRITE_BACK);
    return new PolicyProblem(
        workload,
        policy,
        start,
        Bookkeeping.NONE,
        Asks.read(puzzle, steps, Set.copyOf(steps)),
        false,
        puzzle.flag("firstLoads", true),
        unlike);
  }
}
