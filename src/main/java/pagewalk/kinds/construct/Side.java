package pagewalk.kinds.construct;

import pagewalk.kinds.common.TwoRuns;
import pagewalk.machine.Pager;
import pagewalk.machine.References;
import pagewalk.machine.Run;
import pagewalk.machine.policy.PolicySpec;

/** A policy and a number of frames. */
record Side(PolicySpec policy, int frames) {
  /** With options, only where nothing else tells it from the other side. */
  String name(Side other) {
    boolean twins =
        policy.name().equals(other.policy().name()) && !policy.id().equals(other.policy().id());
    return (twins ? policy.title() : policy.shortTitle()) + " with " + frames;
  }

  Run run(References references) {
    return Run.complete(policy, frames, references);
  }

  long faults(References references) {
    return Pager.run(policy, frames, references).faults();
  }

  /** Both runs. The smaller memory goes on top, as in textbooks. */
  TwoRuns beside(Side other, References references) {
    return other.frames < frames
        ? other.beside(this, references)
        : new TwoRuns(name(other), run(references), other.name(this), other.run(references));
  }
}
