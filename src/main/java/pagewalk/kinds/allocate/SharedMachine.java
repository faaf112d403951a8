package pagewalk.kinds.allocate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The processes and the frames they share. If {@code swaps}, a process may get no frames. */
record SharedMachine(List<SimulatedProcess> processes, int frames, int faultTime, boolean swaps) {
  /** For each process, the rounds that it has run and the number of pages that it holds. */
  record State(List<Integer> done, List<Integer> resident) {}

  List<Integer> zeros() {
    return Collections.nCopies(processes.size(), 0);
  }

  State start() {
    return new State(zeros(), zeros());
  }

  String name(int process) {
    return processes.get(process).name();
  }

  /** The rounds that the longest process needs. */
  int longest() {
    return processes.stream().mapToInt(SimulatedProcess::rounds).max().orElseThrow();
  }

  /** The processes that have work left. */
  List<Integer> unfinished(State state) {
    return IntStream.range(0, processes.size())
        .filter(process -> state.done().get(process) < processes.get(process).rounds())
        .boxed()
        .toList();
  }

  /** The pages a process uses in its next round (offset 0) or previous round (offset -1). */
  List<String> workingSet(State state, int process, int offset) {
    return processes.get(process).workingSet(state.done().get(process) + offset);
  }

  Round run(State state, List<Integer> shares) {
    List<SimulatedProcess.Burst> bursts = new ArrayList<>();
    for (SimulatedProcess process : processes) {
      int index = bursts.size();
      bursts.add(
          shares.get(index) == 0
              ? SimulatedProcess.Burst.SWAPPED_OUT
              : process.run(
                  state.done().get(index), state.resident().get(index), shares.get(index)));
    }
    return new Round(bursts, faultTime);
  }

  State after(State state, Round round) {
    State next = new State(new ArrayList<>(), new ArrayList<>());
    for (SimulatedProcess.Burst burst : round.bursts()) {
      next.done().add(state.done().get(next.done().size()) + Integer.signum(burst.frames()));
      next.resident().add(burst.resident());
    }
    return next;
  }

  int spare(List<Integer> shares) {
    return frames - Round.sum(shares, share -> share);
  }

  /** Returns the shares after giving out the spare frames round-robin to {@code takers}. */
  List<Integer> dealing(List<Integer> shares, List<Integer> takers) {
    List<Integer> dealt = new ArrayList<>(shares);
    for (int turn = 0; !takers.isEmpty() && spare(dealt) > 0; turn++) {
      int process = takers.get(turn % takers.size());
      dealt.set(process, dealt.get(process) + 1);
    }
    return dealt;
  }

  List<Integer> equalShares(State state) {
    return dealing(zeros(), unfinished(state));
  }

  /** Formats the shares as "P:2 Q:4", which the player can also type as a move. */
  String words(List<Integer> shares) {
    return IntStream.range(0, shares.size())
        .mapToObj(process -> name(process) + ":" + shares.get(process))
        .collect(Collectors.joining(" "));
  }
}
