package pagewalk.kinds.policy;

import java.util.List;
import java.util.stream.IntStream;
import pagewalk.sim.Resident;
import pagewalk.sim.Run;

/** A sweep part-way done: the engine's memory, with the first {@code cleared} R bits cleared. */
record Sweep(List<Resident> memory, int start, int cleared) {

  static Sweep beginning(Run run) {
    return new Sweep(run.memory(), run.policy().hand(), 0);
  }

  int hand() {
    return cleared == 0 ? start : (start + cleared) % memory.size();
  }

  Resident underHand() {
    return memory.get(hand());
  }

  boolean hasCleared(int frame) {
    return cleared > 0 && Math.floorMod(frame - start, memory.size()) < cleared;
  }

  boolean isReferenced(int frame) {
    return memory.get(frame).referenced() && !hasCleared(frame);
  }

  /** Whether the hand is on its victim. */
  boolean hasStopped() {
    return !isReferenced(hand());
  }

  Sweep next() {
    return new Sweep(memory, start, cleared + 1);
  }

  /** The pages whose R was cleared, in order. */
  List<Resident> passed() {
    return IntStream.range(0, cleared)
        .mapToObj(i -> memory.get((start + i) % memory.size()))
        .toList();
  }
}
