package pagewalk.kinds.allocate;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pagewalk.machine.References;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Role;

/** A process whose reference string is split into rounds. It uses local LRU replacement. */
record SimulatedProcess(
    String name, References references, int roundLength, List<Integer> distances) {
  /** What one process did in a round, after which it holds {@code resident} pages. */
  record Burst(int frames, int references, int faults, int resident) {
    static final Burst SWAPPED_OUT = new Burst(0, 0, 0, 0);

    /** The text as a cell: red if most references faulted, a dash if the process did not run. */
    Cell cell(String text) {
      Role role = 2 * faults > references ? Role.BAD : Role.GOOD;
      return references == 0 ? Cell.of("-", Role.QUIET) : Cell.of(text, role);
    }
  }

  int rounds() {
    return (references.size() + roundLength - 1) / roundLength;
  }

  private IntStream indexes(int round) {
    return IntStream.range(
        round * roundLength, Math.min(references.size(), (round + 1) * roundLength));
  }

  /** Runs one round. The resident pages are the top of the LRU stack, so a count is enough. */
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
    return new Burst(
        frames, end - round * roundLength, faults, end == references.size() ? 0 : held);
  }

  /** The pages that a round uses, in order of first use. */
  List<String> workingSet(int round) {
    return indexes(round).map(references::page).distinct().mapToObj(references::name).toList();
  }

  /** A round's references, without commas if every page name is one character. */
  String text(int round) {
    boolean single =
        IntStream.range(0, references.distinctPages())
            .allMatch(page -> references.name(page).length() == 1);
    return indexes(round)
        .mapToObj(index -> references.name(references.page(index)))
        .collect(Collectors.joining(single ? "" : ","));
  }
}
