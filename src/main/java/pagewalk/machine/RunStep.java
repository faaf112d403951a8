package pagewalk.machine;

import java.util.List;
import java.util.Optional;

/**
 * What one reference did.
 *
 * @param number counted from 1
 * @param frame where the page is afterwards
 * @param victim the evicted page, as it was just before eviction
 * @param reason why the policy chose the victim; empty if it would not have chosen that page
 * @param writeBacks the victim's write-back, plus any that the policy made on its own
 * @param beforeTick the state after the reference but before any timer tick
 */
public record RunStep(
    int number,
    int page,
    boolean fault,
    int frame,
    Optional<Resident> victim,
    String reason,
    int writeBacks,
    Snapshot beforeTick,
    Snapshot after) {
  public boolean wroteBack() {
    return victim.isPresent() && victim.get().dirty();
  }

  /** The filled frames afterwards. */
  public List<Resident> memory() {
    return after.memory();
  }

  /** The policy's hand afterwards, or {@link Frames#NONE}. */
  public int hand() {
    return after.hand();
  }

  /** The pages that the policy evicted although no other page needed their frames. */
  public List<Resident> released() {
    return beforeTick.memory().stream().filter(held -> after.at(held.frame()).isEmpty()).toList();
  }
}
