package pagewalk.kinds.policy;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pagewalk.machine.Run;
import pagewalk.machine.policy.PolicySpec;
import pagewalk.machine.policy.Trait;
import pagewalk.puzzle.Appraisal;
import pagewalk.puzzle.Flaw;

/**
 * Checks that a puzzle's reference string distinguishes its policy from those that students confuse
 * it with.
 */
record PolicyAppraiser(PolicyProblem problem) {

  Appraisal appraise() {
    Run run = problem.run();
    boolean narrowed = false;
    while (!run.isOver()) {
      narrowed |= run.needsVictim() && run.victims().size() < run.frames().count();
      run.advance();
    }
    String faults =
        Stream.concat(Stream.of(problem.policy()), problem.unlike().stream())
            .map(policy -> policy.title() + " " + problem.run(policy).finish().faults())
            .collect(Collectors.joining(", "));
    Appraisal scores = new Appraisal(faults, List.of());
    if (run.hasReleasedPages()) {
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
          "at every eviction %s allows any page, so no victim can be wrong"
              .formatted(problem.policy().title()));
    }
    return new Appraisal(
        faults,
        problem.unlike().stream().filter(other -> !tellsFrom(other)).map(this::hidden).toList());
  }

  private Appraisal.Finding hidden(PolicySpec other) {
    PolicySpec policy = problem.policy();
    String message =
        "a player who follows %s instead of %s can get every victim right"
            .formatted(other.title(), policy.title());
    if (problem.opening().pages().isEmpty()) {
      String writes = policy.has(Trait.NEEDS_WRITES) ? " --writes" : "";
      message +=
          ". For a string that tells them apart: pagewalk search --differ %s,%s --frames %s%s"
              .formatted(policy.id(), other.id(), problem.workload().frames(), writes);
    }
    return new Appraisal.Finding(Flaw.HIDES_MISTAKE, "refs", message);
  }

  /** Whether the other policy, given the same history, must answer some step wrongly. */
  private boolean tellsFrom(PolicySpec other) {
    Run run = problem.run();
    Run shadow = problem.run(other);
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
