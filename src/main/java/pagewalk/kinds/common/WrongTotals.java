package pagewalk.kinds.common;

import java.util.LinkedHashMap;
import java.util.Map;
import pagewalk.machine.Run;
import pagewalk.puzzle.Diagnosis;
import pagewalk.puzzle.mistake.ReplacementMistake;

/** The wrong ways of counting a finished run's faults. */
public final class WrongTotals {
  private WrongTotals() {}

  /** Each with the total that it gives, commonest first. */
  public static Map<Diagnosis, Integer> of(Run run) {
    Map<Diagnosis, Integer> totals = new LinkedHashMap<>();
    totals.put(
        ReplacementMistake.HITS_FOR_FAULTS.because("That is the number of hits."),
        run.done() - run.faults());
    totals.put(
        ReplacementMistake.HITS_AS_FAULTS.because("That is the number of references."), run.done());
    totals.put(
        ReplacementMistake.EVICTED_AS_HIT.because("That is the number of different pages."),
        run.references().distinctPages());
    return totals;
  }
}
