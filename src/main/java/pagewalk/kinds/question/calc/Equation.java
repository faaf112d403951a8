package pagewalk.kinds.question.calc;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** A linear equation, {@code result = formula}, solved for one unknown given the result. */
record Equation(Variable result, Algebra formula, Variable unknown) implements Formula {
  /**
   * A step that finds one unknown from a known time, by writing the other unknowns in terms of it.
   */
  static Optional<Relation> step(List<Relation> relations, Map<Variable, BigDecimal> known) {
    List<Relation> times = relations.stream().filter(each -> each.target().isAboutTime()).toList();
    List<Variable> unknowns =
        times.stream()
            .flatMap(each -> each.formula().inputs().stream())
            .filter(each -> !known.containsKey(each))
            .distinct()
            .sorted()
            .toList();
    for (Relation total : times) {
      if (!known.containsKey(total.target())
          || known.keySet().containsAll(total.formula().inputs())) {
        continue;
      }
      for (Variable unknown : unknowns) {
        Map<Variable, Relation> definitions = new HashMap<>();
        times.forEach(each -> definitions.putIfAbsent(each.target(), each));
        definitions.keySet().removeIf(each -> each == unknown || known.containsKey(each));
        Relation step = solving(total, unknown, definitions);
        if (step.formula().value(known).isPresent()) {
          return Optional.of(step);
        }
      }
    }
    return Optional.empty();
  }

  /**
   * The step that solves a relation for an unknown, once the definitions are substituted into it.
   */
  static Relation solving(Relation total, Variable unknown, Map<Variable, Relation> definitions) {
    Set<Relation> used = new LinkedHashSet<>();
    Algebra formula = expand(total, definitions, Relation::formula, used);
    List<Relation.Wrong> wrong = new ArrayList<>();
    for (Relation mistaken : List.copyOf(used)) {
      for (Relation.Wrong each : mistaken.wrong()) {
        Algebra other =
            expand(
                total,
                definitions,
                step -> step.equals(mistaken) ? each.formula() : step.formula(),
                new HashSet<>());
        wrong.add(each.with(new Equation(total.target(), other, unknown)));
      }
    }
    return new Relation(
        unknown,
        new Equation(total.target(), formula, unknown),
        "Write out the total that is given, with a letter for the unknown, and solve for it.",
        Relation.conventions(used),
        wrong);
  }

  private static Algebra expand(
      Relation relation,
      Map<Variable, Relation> definitions,
      Function<Relation, Formula> reading,
      Set<Relation> used) {
    used.add(relation);
    return ((Algebra) reading.apply(relation))
        .substituting(
            input ->
                Optional.ofNullable(definitions.get(input))
                    .map(definition -> expand(definition, definitions, reading, used)));
  }

  @Override
  public List<Variable> inputs() {
    return Stream.concat(Stream.of(result), formula.inputs().stream())
        .filter(each -> each != unknown)
        .toList();
  }

  private Optional<BigDecimal> at(int guess, Map<Variable, BigDecimal> values) {
    Map<Variable, BigDecimal> tried = new HashMap<>(values);
    tried.put(unknown, BigDecimal.valueOf(guess));
    return formula.value(tried);
  }

  @Override
  public Optional<BigDecimal> value(Map<Variable, BigDecimal> values) {
    return at(0, values)
        .flatMap(
            start ->
                at(1, values)
                    .map(end -> Exact.settled(end.subtract(start)))
                    .filter(slope -> slope.signum() != 0 && values.containsKey(result))
                    .map(
                        slope ->
                            Exact.settled(
                                result
                                    .value(values)
                                    .subtract(start)
                                    .divide(slope, Exact.PRECISION))));
  }

  @Override
  public String text(Map<Variable, BigDecimal> shown) {
    Map<Variable, BigDecimal> others = new HashMap<>(shown);
    others.remove(unknown);
    String equation = result.text(others) + " = " + formula.text(others);
    return "Solve %s for y".formatted(equation.replaceAll("\\b" + unknown.id() + "\\b", "y"));
  }

  @Override
  public boolean isMethod() {
    return true;
  }
}
