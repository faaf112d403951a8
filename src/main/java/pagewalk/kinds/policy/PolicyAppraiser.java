package pagewalk.kinds.policy;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import pagewalk.machine.Run;
import pagewalk.machine.policy.PolicySpec;
import pagewalk.machine.policy.Trait;
import pagewalk.puzzle.Appraisal;
import pagewalk.puzzle.Flaw;

/** Judges whether a string can tell its policy from those that students take it for. */
record PolicyAppraiser(PolicyProblem problem) {
  /** The commonest confusion, if there is one. */
  Appraisal appraise() {
    Run run = problem.run();
    boolean narrowed = false;
    while (!run.isOver()) {
      narrowed |= run.needsVictim() && run.victims().size() < run.frames().count();
      run.advance();
    }
    Appraisal scores =
        new Appraisal(
            problem.policy().title()
                + " "
                + run.faults()
                + problem.unlike().stream()
                    .map(other -> ", " + other.title() + " " + faults(other))
                    .collect(Collectors.joining()),
            List.of());
    if (run.steps().stream().anyMatch(step -> !step.released().isEmpty())) {
      return scores;
    }
    if (run.evictions().isEmpty() || run.frames().count() == 1) {
      return scores.only(
          Flaw.NO_DECISION,
          "frames",
          "there is never a victim to choose. Use 2 frames or more, and more pages than frames");
    }
    if (!narrowed) {
      return scores.only(
          Flaw.NO_DIFFERENCE,
          "refs",
          "at every eviction "
              + problem.policy().title()
              + " allows any page, so no victim can be wrong");
    }
    return new Appraisal(
        scores.scores(),
        problem.unlike().stream()
            .filter(other -> !tellsFrom(other))
            .map(
                other ->
                    new Appraisal.Finding(
                        Flaw.HIDES_MISTAKE,
                        "refs",
                        "a player who follows "
                            + other.title()
                            + " instead of "
                            + problem.policy().title()
                            + " can get every victim right"
                            + advice(other)))
            .toList());
  }

  private String advice(PolicySpec other) {
    boolean writes = problem.policy().has(Trait.NEEDS_WRITES);
    return problem.opening().pages().isEmpty()
        ? ". For a string that tells them apart: pagewalk search --differ "
            + problem.policy().id()
            + ","
            + other.id()
            + " --frames "
            + problem.workload().frames()
            + (writes ? " --writes" : "")
        : "";
  }

  private Run start(PolicySpec policy) {
    return new Run(
        policy, problem.workload().frames(), problem.workload().references(), problem.opening());
  }

  private int faults(PolicySpec policy) {
    Run run = start(policy);
    while (!run.isOver()) {
      run.advance();
    }
    return run.faults();
  }

  /**
   * Whether at some step the other policy, having seen the same play, is sure to answer wrongly.
   */
  private boolean tellsFrom(PolicySpec other) {
    Run run = problem.run();
    Run shadow = start(other);
    while (!run.isOver()) {
      if (run.isHit() != shadow.isHit()
          || run.needsVictim() != shadow.needsVictim()
          || (run.needsVictim() && Collections.disjoint(run.victims(), shadow.victims()))) {
        return true;
      }
      shadow.advance(run.advance().frame());
    }
    return false;
  }
}
