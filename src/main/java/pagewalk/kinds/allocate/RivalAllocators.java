package pagewalk.kinds.allocate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import pagewalk.machine.Frames;
import pagewalk.machine.Pager;
import pagewalk.machine.policy.Policies;

/** The standard ways of sharing frames, each played to the end. */
record RivalAllocators(SharedMachine machine) {
  /** By title. */
  Map<String, List<Round>> all() {
    Map<String, List<Round>> rivals = new LinkedHashMap<>();
    rivals.put("Global LRU", globalLru());
    rivals.put("Equal shares", playing(machine::equalShares));
    rivals.put("Working sets", playing(this::byWorkingSet));
    return rivals;
  }

  List<Round> playing(Function<SharedMachine.State, List<Integer>> rule) {
    List<Round> rounds = new ArrayList<>();
    SharedMachine.State state = machine.start();
    while (!machine.unfinished(state).isEmpty()) {
      SharedMachine.Outcome outcome = machine.run(state, rule.apply(state));
      rounds.add(outcome.round());
      state = outcome.after();
    }
    return rounds;
  }

  /**
   * Each process in turn gets its last round's working set, and one that does not fit is swapped
   * out. A process that has not yet run is taken to need an equal share.
   */
  private List<Integer> byWorkingSet(SharedMachine.State state) {
    List<Integer> waiting = machine.unfinished(state);
    List<Integer> shares = new ArrayList<>(Collections.nCopies(machine.processes().size(), 0));
    for (int process : waiting) {
      int done = state.done().get(process);
      int need =
          done == 0
              ? machine.frames() / waiting.size()
              : machine.processes().get(process).workingSet(done - 1).size();
      int left = machine.frames() - Round.sum(shares);
      if (machine.swaps()) {
        shares.set(process, need <= left || left == machine.frames() ? Math.min(need, left) : 0);
      } else {
        shares.set(process, Math.min(need, left - (waiting.size() - 1 - waiting.indexOf(process))));
      }
    }
    return machine.dealing(
        shares, waiting.stream().filter(process -> shares.get(process) > 0).toList());
  }

  /**
   * All run at once, a reference each in turn, and a fault takes the oldest page of any of them.
   */
  private List<Round> globalLru() {
    List<SimulatedProcess> processes = machine.processes();
    int stride =
        processes.stream()
            .mapToInt(process -> process.references().distinctPages())
            .max()
            .orElseThrow();
    Pager pager = new Pager(Policies.parse("lru"), machine.frames(), processes.get(0).references());
    int length = processes.get(0).roundLength();
    List<Round> rounds = new ArrayList<>();
    for (int round = 0;
        round < processes.stream().mapToInt(SimulatedProcess::rounds).max().orElseThrow();
        round++) {
      List<Integer> references = new ArrayList<>(Collections.nCopies(processes.size(), 0));
      List<Integer> faults = new ArrayList<>(references);
      for (int turn = 0; turn < length * processes.size(); turn++) {
        int process = turn % processes.size();
        int index = round * length + turn / processes.size();
        if (index < processes.get(process).references().size()) {
          long before = pager.faults();
          pager.access(
              process * stride + processes.get(process).references().page(index),
              false,
              Frames.NONE);
          references.set(process, references.get(process) + 1);
          faults.set(process, faults.get(process) + (int) (pager.faults() - before));
        }
      }
      List<Integer> held =
          IntStream.range(0, processes.size())
              .mapToObj(
                  process ->
                      (int)
                          pager.frames().residents().stream()
                              .filter(page -> page.page() / stride == process)
                              .count())
              .toList();
      rounds.add(new Round(held, references, faults, machine.faultTime()));
    }
    return rounds;
  }
}
