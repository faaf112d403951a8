package pagewalk.kinds.allocate;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pagewalk.machine.References;

/** A process, whose string is cut into rounds. It replaces its own pages by LRU. */
record SimulatedProcess(
    String name, References references, int roundLength, List<Integer> distances) {
  /** What a round did. {@code resident} is how many pages the process holds afterwards. */
  record Burst(int references, int faults, int resident) {}

  int rounds() {
    return (references.size() + roundLength - 1) / roundLength;
  }

  IntStream indexes(int round) {
    return IntStream.range(
        round * roundLength, Math.min(references.size(), (round + 1) * roundLength));
  }

  /** Under LRU the pages held are the top of the stack, so their number says which they are. */
  Burst run(int round, int resident, int frames) {
    int held = Math.min(resident, frames);
    int faults = 0;
    int end = Math.min(references.size(), (round + 1) * roundLength);
    for (int index = round * roundLength; index < end; index++) {
      if (distances.get(index) > held) {
        faults++;
        held = Math.min(frames, held + 1);
      }
    }
    return new Burst(end - round * roundLength, faults, held);
  }

  /** The pages that a round uses, in order of first use. */
  List<String> workingSet(int round) {
    return indexes(round).map(references::page).distinct().mapToObj(references::name).toList();
  }

  /** A round's references, run together if that leaves no doubt. */
  String text(int round) {
    boolean single =
        IntStream.range(0, references.distinctPages())
            .allMatch(page -> references.name(page).length() == 1);
    return indexes(round)
        .mapToObj(index -> references.name(references.page(index)))
        .collect(Collectors.joining(single ? "" : ","));
  }
}
