package pagewalk.kinds.allocate;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pagewalk.machine.CostSearch;

/**
 * The least time in which every process can finish, by trying every way to share out the frames.
 */
final class AllocationSolver implements CostSearch.Rules<SharedMachine.State, List<Integer>> {
  /**
   * The most shares that a search may have to weigh. It keeps the first hint under a second or so.
   */
  private static final double MOST_WORK = 1_500_000;

  private final SharedMachine machine;
  private final CostSearch<SharedMachine.State, List<Integer>> search = new CostSearch<>(this);
  private final Map<List<Integer>, List<List<Integer>>> splits = new ConcurrentHashMap<>();

  AllocationSolver(SharedMachine machine) {
    this.machine = machine;
  }

  /** Judged from the sizes alone, since the search itself waits until it is needed. */
  static boolean isSmallEnough(SharedMachine machine) {
    double shares = 1;
    double places = 1;
    for (int process = 0; process < machine.processes().size(); process++) {
      shares *= process == 0 ? 1 : (machine.frames() + process) / (double) process;
      int rounds = machine.processes().get(process).rounds();
      places = machine.swaps() ? places * (rounds + 1) : Math.max(places, rounds);
    }
    return places * shares * shares <= MOST_WORK;
  }

  int least(SharedMachine.State state) {
    return search.least(state);
  }

  /** The least time, if the next round has these shares. */
  int least(SharedMachine.State state, List<Integer> shares) {
    return search.least(state, shares);
  }

  @Override
  public boolean isOver(SharedMachine.State state) {
    return machine.unfinished(state).isEmpty();
  }

  @Override
  public CostSearch.Outcome<SharedMachine.State> play(
      SharedMachine.State state, List<Integer> shares) {
    SharedMachine.Outcome outcome = machine.run(state, shares);
    return new CostSearch.Outcome<>(outcome.round().time(), outcome.after());
  }

  /**
   * Shares that lose nothing: of several, those that leave fewest processes short of their working
   * sets, then the most even.
   */
  List<Integer> best(SharedMachine.State state) {
    return search.best(
        state,
        Comparator.<List<Integer>>comparingLong(
                shares ->
                    machine.unfinished(state).stream()
                        .filter(
                            process ->
                                shares.get(process) > 0
                                    && shares.get(process)
                                        < machine
                                            .processes()
                                            .get(process)
                                            .workingSet(state.done().get(process))
                                            .size())
                        .count())
            .thenComparingInt(Collections::max));
  }

  /** Under LRU a frame more never hurts, so only the shares that use them all are weighed. */
  @Override
  public List<List<Integer>> moves(SharedMachine.State state) {
    return splits.computeIfAbsent(
        machine.unfinished(state), takers -> splitsAmong(takers, List.of()).toList());
  }

  private Stream<List<Integer>> splitsAmong(List<Integer> takers, List<Integer> head) {
    int left = machine.frames() - Round.sum(head);
    if (head.size() == machine.processes().size()) {
      return left == 0 ? Stream.of(head) : Stream.empty();
    }
    IntStream shares =
        takers.contains(head.size())
            ? IntStream.rangeClosed(machine.swaps() ? 0 : 1, left)
            : IntStream.of(0);
    return shares
        .boxed()
        .flatMap(
            share -> splitsAmong(takers, Stream.concat(head.stream(), Stream.of(share)).toList()));
  }
}
