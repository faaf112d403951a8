package pagewalk.kinds.question.calc;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pagewalk.text.InputException;
import pagewalk.text.Text;

/** Finds all that follows from some givens, and keeps the step that found each value. */
public final class Solver {
  /** Values that cannot all hold. {@code steps} are those that led to it. */
  private record Clash(Set<Variable> givens, List<Relation> steps, String reason) {}

  /** A value that was found by trying every one, and the givens that ruled out the others. */
  private record Search(List<Variable> inputs, int found) implements Formula {
    @Override
    public Optional<BigDecimal> value(Map<Variable, BigDecimal> values) {
      return Optional.of(BigDecimal.valueOf(found))
          .filter(value -> values.keySet().containsAll(inputs));
    }

    @Override
    public String text(Map<Variable, BigDecimal> shown) {
      return "Try each value. Only one fits "
          + Text.list(inputs.stream().map(Variable::id).toList(), "and");
    }

    @Override
    public boolean isMethod() {
      return true;
    }
  }

  private final Givens givens;
  private final Model model;
  private final Map<Variable, BigDecimal> values = new EnumMap<>(Variable.class);
  private final Map<Variable, Relation> steps = new LinkedHashMap<>();

  /** The indexes of the relations that have no unknown left, and hold. */
  private final BitSet checked = new BitSet();

  private Solver(Givens givens, Model model) {
    this.givens = givens;
    this.model = model;
    values.putAll(givens.values());
  }

  /**
   * Solves.
   *
   * @throws InputException naming the givens that contradict each other, if some do
   */
  public static Solver solve(Givens givens) {
    Solver solver = new Solver(givens, givens.model());
    Optional<Clash> clash = solver.deduce();
    for (int known = 0; clash.isEmpty() && known < solver.values.size(); ) {
      known = solver.values.size();
      clash = solver.assumeOne();
      if (clash.isEmpty() && known == solver.values.size()) {
        clash = solver.tryPageSizes();
      }
    }
    if (clash.isPresent()) {
      throw new InputException(solver.describe(clash.get()));
    }
    return solver;
  }

  public Givens givens() {
    return givens;
  }

  /** The givens, and all that was found. */
  public Map<Variable, BigDecimal> values() {
    return Collections.unmodifiableMap(values);
  }

  /** The step for each value that was found. Each uses only givens and the steps before it. */
  Map<Variable, Relation> steps() {
    return Collections.unmodifiableMap(steps);
  }

  /** The steps that were taken, and then every other step that gives the same values. */
  List<Relation> allSteps() {
    Stream<Relation> turned =
        model.relations.stream()
            .filter(each -> values.keySet().containsAll(each.variables()))
            .flatMap(
                each ->
                    each.variables().stream().flatMap(target -> each.solvedFor(target).stream()));
    // A default that was not needed may hold by chance, and is then no reason.
    Stream<Relation> unconditional =
        model.assumptions().filter(each -> each.conventions().isEmpty());
    return Stream.concat(
            steps.values().stream(),
            Stream.concat(turned, unconditional)
                .filter(step -> steps.containsKey(step.target()))
                .filter(
                    step ->
                        step.formula()
                            .value(values)
                            .filter(value -> value.compareTo(step.target().value(values)) == 0)
                            .isPresent()))
        .toList();
  }

  /** The givens that a value rests on. One that only repeats a default has none. */
  Set<Variable> givensBehind(Variable found) {
    return clash(List.of(found), List.of(), "").givens();
  }

  private Solver copy() {
    Solver copy = new Solver(givens, model);
    copy.become(this);
    return copy;
  }

  private void become(Solver other) {
    values.putAll(other.values);
    steps.putAll(other.steps);
    checked.or(other.checked);
  }

  /** Applies the relations until none gives more. */
  private Optional<Clash> deduce() {
    for (int known = 0; known < values.size(); ) {
      known = values.size();
      for (int index = 0; index < model.relations.size(); index++) {
        Optional<Clash> clash = checked.get(index) ? Optional.empty() : apply(index);
        if (clash.isPresent()) {
          return clash;
        }
      }
      Optional<Clash> clash =
          model.limits.stream().flatMap(limit -> check(limit).stream()).findFirst();
      if (clash.isEmpty() && known == values.size()) {
        clash = Equation.step(model.relations, values).flatMap(this::take);
      }
      if (clash.isPresent()) {
        return clash;
      }
    }
    return Optional.empty();
  }

  private Optional<Clash> apply(int index) {
    Relation relation = model.relations.get(index);
    List<Variable> unknown =
        relation.variables().stream().filter(each -> !values.containsKey(each)).toList();
    checked.set(index, unknown.isEmpty());
    if (unknown.size() == 1) {
      return relation.solvedFor(unknown.get(0)).flatMap(this::take);
    }
    Variable target = relation.target();
    return !unknown.isEmpty()
        ? Optional.empty()
        : relation
            .formula()
            .value(values)
            .filter(value -> !target.measure.same(value, target.value(values)))
            .map(
                value ->
                    clash(
                        relation.variables(),
                        List.of(relation),
                        "%s is %s, but %s is %s"
                            .formatted(
                                target.id(),
                                target.text(values),
                                relation.formula().text(Map.of()),
                                target.show(value))));
  }

  private Optional<Clash> check(Model.Limit limit) {
    return limit
        .slack()
        .value(values)
        .filter(value -> value.signum() < 0)
        .map(value -> clash(limit.slack().inputs(), List.of(), limit.reason()));
  }

  private Optional<Clash> take(Relation step) {
    Variable target = step.target();
    Optional<BigDecimal> value = step.formula().value(values);
    if (value.isEmpty()) {
      return Optional.empty();
    }
    Optional<Clash> clash =
        target
            .measure
            .demand(value.get())
            .map(
                demand ->
                    clash(
                        step.formula().inputs(),
                        List.of(step),
                        "%s would be %s, but must be %s"
                            .formatted(target.id(), target.show(value.get()), demand)));
    if (clash.isEmpty()) {
      values.put(target, value.get());
      steps.put(target, step);
    }
    return clash;
  }

  /** Takes the first default that adds a value. */
  private Optional<Clash> assumeOne() {
    for (Model.Default usual : model.defaults) {
      List<Relation> open =
          usual.relations().stream()
              .filter(
                  each ->
                      !values.containsKey(each.target())
                          && values.keySet().containsAll(each.formula().inputs()))
              .toList();
      if (open.isEmpty() || !values.keySet().containsAll(usual.needs())) {
        continue;
      }
      Solver trial = copy();
      Optional<Clash> clash = trial.takeAll(open);
      if (clash.isPresent() && usual.binding()) {
        return clash;
      }
      if (clash.isEmpty() && trial.values.size() > values.size()) {
        become(trial);
        break;
      }
    }
    return Optional.empty();
  }

  private Optional<Clash> takeAll(List<Relation> together) {
    for (Relation step : together) {
      Optional<Clash> clash = take(step);
      if (clash.isPresent()) {
        return clash;
      }
    }
    return deduce();
  }

  /** The page size can be on both sides of a relation, but there are few enough to try them all. */
  private Optional<Clash> tryPageSizes() {
    if (values.containsKey(Variable.OFFSET_BITS)
        || givens.values().keySet().stream()
            .noneMatch(
                each ->
                    each.unit() == Unit.SIZE
                        || each.measure == Measure.BITS
                        || each.measure == Measure.NUMBER)) {
      return Optional.empty();
    }
    List<Integer> fitting = new ArrayList<>();
    Map<Integer, Clash> clashes = new TreeMap<>();
    for (int bits = 0; bits <= Long.SIZE && fitting.size() < 2; bits++) {
      Optional<Clash> clash =
          copy()
              .takeAll(
                  List.of(
                      Relation.of(Variable.OFFSET_BITS, Algebra.parse(String.valueOf(bits)), "")));
      if (clash.isPresent()) {
        clashes.put(bits, clash.get());
      } else {
        fitting.add(bits);
      }
    }
    if (fitting.size() > 1) {
      return Optional.empty();
    }
    // The nearest misses show which givens settle it.
    clashes.keySet().removeIf(bits -> !fitting.isEmpty() && Math.abs(bits - fitting.get(0)) > 1);
    Set<Variable> causes =
        clashes.values().stream()
            .flatMap(each -> each.givens().stream())
            .collect(Collectors.toCollection(TreeSet::new));
    List<Relation> used = clashes.values().stream().flatMap(each -> each.steps().stream()).toList();
    if (fitting.isEmpty()) {
      return Optional.of(new Clash(causes, used, "no page size fits them all"));
    }
    return takeAll(
        List.of(
            new Relation(
                Variable.OFFSET_BITS,
                new Search(List.copyOf(causes), fitting.get(0)),
                "Call the offset's bits n, write the other sizes in terms of n, and see which n"
                    + " fits.",
                Relation.conventions(used),
                List.of())));
  }

  private Clash clash(List<Variable> variables, List<Relation> last, String reason) {
    Set<Variable> causes = new TreeSet<>(variables);
    List<Relation> used = new ArrayList<>(last);
    List<Relation> latestFirst = new ArrayList<>(steps.values());
    Collections.reverse(latestFirst);
    for (Relation step : latestFirst) {
      if (causes.remove(step.target())) {
        causes.addAll(step.formula().inputs());
        used.add(step);
      }
    }
    return new Clash(causes, used, reason);
  }

  private String describe(Clash clash) {
    List<String> named =
        givens.values().keySet().stream()
            .filter(clash.givens()::contains)
            .map(
                each ->
                    givens.name(each)
                        + "="
                        + givens.shown(each)
                        + givens.alias(each).map(alias -> " (typed as " + alias + ")").orElse(""))
            .toList();
    List<String> conventions = Relation.conventions(clash.steps());
    return (named.size() == 1
            ? "the given " + named.get(0) + " cannot hold: "
            : "the givens " + Text.list(named, "and") + " contradict each other: ")
        + clash.reason()
        + "."
        + (conventions.isEmpty() ? "" : " Assumed: " + String.join(" ", conventions));
  }
}
