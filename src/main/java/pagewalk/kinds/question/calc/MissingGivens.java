package pagewalk.kinds.question.calc;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import pagewalk.text.InputException;

/**
 * Finds the results that one more given would settle. Which relations hold depends on what is
 * given, so each unknown is given a trial value, and the calculation is solved again.
 */
final class MissingGivens {
  private static final int MOST_RESULTS = 2;
  private static final int MOST_CHOICES = 3;

  /** A result, and the variables of which any one would settle it. */
  record Advice(Variable result, List<Variable> choices) {}

  /** A way to a result, which uses so many of the figures that were really given. */
  private record Way(Variable result, Variable missing, long used) {}

  private MissingGivens() {}

  /** The ways that use most of the givens come first, as a question seldom has figures to spare. */
  static List<Advice> of(Solver solver) {
    return Stream.of(Variable.values())
        .filter(each -> each != Variable.LEVEL_BITS && !solver.values().containsKey(each))
        .flatMap(missing -> ways(solver, missing))
        .sorted(Comparator.comparingLong(Way::used).reversed().thenComparing(Way::result))
        .collect(
            Collectors.groupingBy(
                Way::result,
                LinkedHashMap::new,
                Collectors.mapping(Way::missing, Collectors.toList())))
        .entrySet()
        .stream()
        .limit(MOST_RESULTS)
        .map(
            each ->
                new Advice(each.getKey(), each.getValue().stream().limit(MOST_CHOICES).toList()))
        .toList();
  }

  private static Stream<Way> ways(Solver solver, Variable missing) {
    return trial(solver, missing).stream()
        .flatMap(
            trial ->
                trial.steps().keySet().stream()
                    .filter(
                        found ->
                            VariableGroup.isResult(found) && !solver.values().containsKey(found))
                    .filter(found -> trial.givensBehind(found).contains(missing))
                    .map(found -> new Way(found, missing, trial.givensBehind(found).size() - 1L))
                    .filter(way -> way.used() > 0));
  }

  /**
   * The calculation with a value for this variable too. An extreme value can leave room for only
   * one page size, so a page size that was searched for counts only if every value that fits leads
   * to one.
   */
  private static Optional<Solver> trial(Solver solver, Variable missing) {
    Optional<Solver> searched = Optional.empty();
    for (BigDecimal value : trialValues(missing, solver.values())) {
      Solver trial;
      try {
        trial = Solver.solve(solver.givens().with(missing, value));
      } catch (InputException contradiction) {
        continue;
      }
      Relation offset = trial.steps().get(Variable.OFFSET_BITS);
      if (offset == null
          || !offset.formula().isMethod()
          || solver.values().containsKey(Variable.OFFSET_BITS)) {
        return Optional.of(trial);
      }
      searched = searched.or(() -> Optional.of(trial));
    }
    return searched;
  }

  /** Ordinary values, of which one is likely to fit what is known. */
  private static List<BigDecimal> trialValues(Variable variable, Map<Variable, BigDecimal> known) {
    DoubleStream values =
        switch (variable.measure) {
          case BITS -> DoubleStream.of(10, 12, 20, 32, 4, 48, 2);
          case ENTRY_BITS -> DoubleStream.of(32, 64, 4);
          case COUNT -> DoubleStream.of(4, 2, 1, 0x1p10, 0x1p20);
          case NUMBER -> DoubleStream.of(3, 12, 0);
          case POWER_SIZE -> DoubleStream.of(0x1p12, 64, 4, 1);
          case SIZE, STORAGE -> DoubleStream.of(4, 8, 0x1p12, 0x1p22, 0x1p32, 0x1p48);
          case RATIO -> DoubleStream.of(0.9, 0.001);
          case REAL -> DoubleStream.of(1.5);
          case TIME, MEAN_TIME ->
              DoubleStream.concat(
                  known.entrySet().stream()
                      .filter(each -> each.getKey().unit() == Unit.TIME)
                      .mapToDouble(each -> each.getValue().doubleValue())
                      .flatMap(time -> DoubleStream.of(time / 8, time * 9 / 8)),
                  DoubleStream.of(100));
        };
    return values.mapToObj(BigDecimal::valueOf).map(Exact::settled).toList();
  }
}
