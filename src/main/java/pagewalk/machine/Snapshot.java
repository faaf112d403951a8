package pagewalk.machine;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Memory and a policy's bookkeeping at one moment.
 *
 * @param memory the filled frames, lowest first
 * @param notes the policy's named values for each filled frame
 * @param status a sentence on the policy's other state
 */
public record Snapshot(
    List<Resident> memory,
    List<Map<String, String>> notes,
    List<Queue> queues,
    int hand,
    String status) {
  static Snapshot of(Frames frames, Policy policy) {
    List<Resident> memory = frames.residents();
    return new Snapshot(
        memory,
        memory.stream().map(page -> policy.notes(page.frame())).toList(),
        policy.queues(),
        policy.hand(),
        policy.status());
  }

  /** The page in a frame, unless it is free. */
  public Optional<Resident> at(int frame) {
    return frame < memory.size() && memory.get(frame).frame() == frame
        ? Optional.of(memory.get(frame))
        : memory.stream().filter(page -> page.frame() == frame).findFirst();
  }
}
