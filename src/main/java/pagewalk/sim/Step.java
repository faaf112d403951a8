package pagewalk.sim;

import java.util.List;
import java.util.Optional;

/**
 * What one reference did.
 *
 * @param number counted from 1
 * @param frame where the page is afterwards
 * @param victim the page that left, as it was just before
 * @param reason why the policy chose the victim; empty if it would not have
 * @param memory the filled frames afterwards
 * @param hand the policy's hand afterwards, or {@link Frames#NONE}
 */
public record Step(
    int number,
    int page,
    boolean fault,
    int frame,
    Optional<Resident> victim,
    String reason,
    List<Resident> memory,
    int hand) {

  public boolean wroteBack() {
    return victim.isPresent() && victim.get().dirty();
  }
}
