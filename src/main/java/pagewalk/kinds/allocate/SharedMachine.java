package pagewalk.kinds.allocate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The processes and the frames that they share. With {@code swaps}, a process may have none. */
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

  /** The pages of a process's next round, or with an offset of -1, of its last. */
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

  /** These shares, with the spare frames dealt in turn to the {@code takers}. */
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

  /** "P:2 Q:4", which is also a move. */
  String words(List<Integer> shares) {
    return IntStream.range(0, shares.size())
        .mapToObj(process -> name(process) + ":" + shares.get(process))
        .collect(Collectors.joining(" "));
  }
}
