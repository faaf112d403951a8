package pagewalk.kinds.allocate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import pagewalk.sim.Frames;
import pagewalk.sim.Pager;
import pagewalk.sim.policy.Policies;

/** The standard ways of sharing frames, each played to the end. */
record Rivals(Computer computer) {
  /** By title. */
  Map<String, List<Round>> all() {
    Map<String, List<Round>> rivals = new LinkedHashMap<>();
    rivals.put("Global LRU", globalLru());
    rivals.put("Equal shares", playing(computer::equalShares));
    rivals.put("Working sets", playing(this::byWorkingSet));
    return rivals;
  }

  List<Round> playing(Function<Computer.State, List<Integer>> rule) {
    List<Round> rounds = new ArrayList<>();
    Computer.State state = computer.start();
    while (!computer.unfinished(state).isEmpty()) {
      Computer.Outcome outcome = computer.run(state, rule.apply(state));
      rounds.add(outcome.round());
      state = outcome.after();
    }
    return rounds;
  }

  /**
   * Each process in turn gets its last round's working set, and one that does not fit is swapped
   * out. A process that has not yet run is taken to need an equal share.
   */
  private List<Integer> byWorkingSet(Computer.State state) {
    List<Integer> waiting = computer.unfinished(state);
    List<Integer> shares = new ArrayList<>(Collections.nCopies(computer.jobs().size(), 0));
    for (int job : waiting) {
      int done = state.done().get(job);
      int need =
          done == 0
              ? computer.frames() / waiting.size()
              : computer.jobs().get(job).workingSet(done - 1).size();
      int left = computer.frames() - Round.sum(shares);
      if (computer.swaps()) {
        shares.set(job, need <= left || left == computer.frames() ? Math.min(need, left) : 0);
      } else {
        shares.set(job, Math.min(need, left - (waiting.size() - 1 - waiting.indexOf(job))));
      }
    }
    return computer.dealing(shares, waiting.stream().filter(job -> shares.get(job) > 0).toList());
  }

  /**
   * All run at once, a reference each in turn, and a fault takes the oldest page of any of them.
   */
  private List<Round> globalLru() {
    List<Job> jobs = computer.jobs();
    int stride =
        jobs.stream().mapToInt(job -> job.references().distinctPages()).max().orElseThrow();
    Pager pager = new Pager(Policies.parse("lru"), computer.frames(), jobs.get(0).references());
    int length = jobs.get(0).roundLength();
    List<Round> rounds = new ArrayList<>();
    for (int round = 0; round < jobs.stream().mapToInt(Job::rounds).max().orElseThrow(); round++) {
      List<Integer> references = new ArrayList<>(Collections.nCopies(jobs.size(), 0));
      List<Integer> faults = new ArrayList<>(references);
      for (int turn = 0; turn < length * jobs.size(); turn++) {
        int job = turn % jobs.size();
        int index = round * length + turn / jobs.size();
        if (index < jobs.get(job).references().size()) {
          long before = pager.faults();
          pager.access(job * stride + jobs.get(job).references().page(index), false, Frames.NONE);
          references.set(job, references.get(job) + 1);
          faults.set(job, faults.get(job) + (int) (pager.faults() - before));
        }
      }
      List<Integer> held =
          IntStream.range(0, jobs.size())
              .mapToObj(
                  job ->
                      (int)
                          pager.frames().residents().stream()
                              .filter(page -> page.page() / stride == job)
                              .count())
              .toList();
      rounds.add(new Round(held, references, faults, computer.faultTime()));
    }
    return rounds;
  }
}
