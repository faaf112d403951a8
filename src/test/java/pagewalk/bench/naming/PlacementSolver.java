package pagewalk.bench.naming;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import pagewalk.puzzle.Prompt;
import pagewalk.support.Puzzles;

/** Places processes, with a list of holes that follows the accepted moves. */
final class PlacementSolver implements Solver {
  private static final String HOLE = "hole ";
  private static final String WAIT = "wait";

  enum Rule {
    FIRST_FIT,
    BEST_FIT,
    WORST_FIT,
    /** Searches on from the hole that was used last. */
    NEXT_FIT,
    /** Takes the hole closest in size, even if it is too small. */
    NEAREST_SIZE
  }

  private final List<Integer> holes;
  private final List<Integer> requests;
  private final Rule rule;
  private int lastUsed;

  private PlacementSolver(List<Integer> holes, List<Integer> requests, Rule rule) {
    this.holes = new ArrayList<>(holes);
    this.requests = requests;
    this.rule = rule;
  }

  /** 5 to 7 requests for 4 to 6 holes. */
  static Function<Random, Exercise> exercises(String fit, Rule rule) {
    return random -> {
      List<Integer> holes =
          random.ints(random.nextInt(4, 7), 10, 71).map(tens -> 10 * tens).boxed().toList();
      List<Integer> requests = random.ints(random.nextInt(5, 8), 40, 451).boxed().toList();
      return new Exercise(
          Puzzles.of(
              "'kind':'place','fit':'%s','holes':%s,'requests':%s".formatted(fit, holes, requests)),
          attempt -> new PlacementSolver(holes, requests, rule));
    };
  }

  @Override
  public Optional<String> answer(Prompt prompt) {
    int size = requests.get(prompt.step() - 1);
    if (holes.stream().allMatch(hole -> hole < size)) {
      return Optional.of(WAIT);
    }
    IntUnaryOperator rank =
        switch (rule) {
          case FIRST_FIT -> index -> index;
          case BEST_FIT, NEAREST_SIZE -> index -> Math.abs(holes.get(index) - size);
          case WORST_FIT -> index -> -holes.get(index);
          case NEXT_FIT -> index -> Math.floorMod(index - lastUsed, holes.size());
        };
    return IntStream.range(0, holes.size())
        .filter(index -> holes.get(index) >= (rule == Rule.NEAREST_SIZE ? 1 : size))
        .boxed()
        .min(Comparator.comparingInt(rank::applyAsInt))
        .map(index -> HOLE + (index + 1));
  }

  @Override
  public void follow(Prompt prompt, String accepted) {
    if (accepted.equals(WAIT)) {
      return;
    }
    lastUsed = Integer.parseInt(accepted.substring(HOLE.length())) - 1;
    holes.set(lastUsed, holes.get(lastUsed) - requests.get(prompt.step() - 1));
  }
}
