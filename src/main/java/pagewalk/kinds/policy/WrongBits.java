package pagewalk.kinds.policy;

import java.util.ArrayList;
import java.util.List;
import pagewalk.kinds.common.UseBits;
import pagewalk.machine.Run;
import pagewalk.machine.RunStep;
import pagewalk.puzzle.Diagnosis;
import pagewalk.puzzle.mistake.ReplacementMistake;

/** The ways in which students get the R and M bits wrong. */
final class WrongBits {
  private static final Diagnosis HIT_SETS_NO_R =
      ReplacementMistake.HIT_SETS_NO_R.because("A hit sets R too, not just a load.");
  static final Diagnosis SWEEP_CLEARS_M =
      ReplacementMistake.SWEEP_CLEARS_M.because(
          "The hand clears R only. M stays 1 until the page is written back.");

  private WrongBits() {}

  /** The wrong rules that would leave these bits after the run's last step. */
  static List<Diagnosis> explainingBits(Run run, UseBits before, UseBits right, UseBits said) {
    RunStep step = run.steps().get(run.done() - 1);
    boolean write = run.references().isWrite(run.done() - 1);
    List<Diagnosis> matching = new ArrayList<>();
    if (!step.fault()
        && !before.referenced()
        && said.equals(new UseBits(false, right.modified()))) {
      matching.add(HIT_SETS_NO_R);
    }
    if (step.fault() && said.equals(new UseBits(!right.referenced(), right.modified()))) {
      matching.add(ReplacementMistake.LOAD_BIT_SWAPPED.because(""));
    }
    if (write && said.equals(new UseBits(right.referenced(), false))) {
      matching.add(ReplacementMistake.WRITE_SETS_NO_M.because(""));
    }
    if (!right.modified() && said.equals(new UseBits(right.referenced(), true))) {
      matching.add(ReplacementMistake.READ_SETS_M.because(""));
    }
    if (!write && right.modified() && said.equals(new UseBits(right.referenced(), false))) {
      matching.add(
          ReplacementMistake.READ_CLEARS_M.because("A read does not undo an earlier write."));
      if (sweptSinceWrite(run, step.frame())) {
        matching.add(SWEEP_CLEARS_M);
      }
    }
    return matching;
  }

  private static boolean sweptSinceWrite(Run run, int frame) {
    for (int index = run.done() - 2; index >= 0; index--) {
      RunStep step = run.steps().get(index);
      if (!step.memory().get(frame).referenced()) {
        return true;
      }
      if (step.frame() == frame && run.references().isWrite(index)) {
        break;
      }
    }
    return false;
  }
}
