package pagewalk.kinds.common;

import java.util.Optional;
import pagewalk.machine.policy.PolicySpec;
import pagewalk.machine.policy.Trait;

/** Proofs that one policy and size can never fault more than another, whatever the string. */
public final class Dominance {
  private Dominance() {}

  /** Why {@code more} cannot fault more than {@code than}, if that is known. */
  public static Optional<String> proof(
      PolicySpec more, int moreFrames, PolicySpec than, int thanFrames) {
    if (moreFrames >= thanFrames && more.id().equals(than.id()) && more.has(Trait.STACK)) {
      return Optional.of(
          """
          %s ranks pages in the same order whatever the size of memory, and keeps the top few. So \
          all that %s frames hold, %s hold too, and every hit of the smaller is a hit of the \
          larger: the stack property.\
          """
              .formatted(more.title(), thanFrames, moreFrames));
    }
    return moreFrames >= thanFrames && more.name().equals("opt") && !more.hasLimitedSight()
        ? Optional.of(
            "No policy makes fewer faults than OPT in the same memory, and more frames never hurt"
                + " OPT.")
        : Optional.empty();
  }
}
