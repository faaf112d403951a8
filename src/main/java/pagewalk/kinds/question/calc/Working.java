package pagewalk.kinds.question.calc;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pagewalk.input.quantity.Bound;
import pagewalk.puzzle.mistake.Mistake;
import pagewalk.text.expression.Expression;

/**
 * Asks the parts of a calculation by following the solver's relations. A relation supplies a part's
 * value, hint, working and wrong answers. Each part is computed from the player's earlier answers.
 */
final class Working {
  /** The named calculations describe only a few kinds of machine, so their models are kept. */
  private static final Map<Set<String>, Model> MODELS = new ConcurrentHashMap<>();

  final Worksheet sheet;

  private final Map<Variable, BigDecimal> truth;
  private final Map<Variable, BigDecimal> known = new EnumMap<>(Variable.class);
  private final Set<Variable> named = EnumSet.noneOf(Variable.class);
  private final Set<String> facts = new HashSet<>();
  private final Set<Relation> shown = new HashSet<>();
  private boolean hasOwnWrongAnswers;
  private String ownHint = "";

  Working(Worksheet sheet) {
    this(sheet, Map.of());
  }

  /** {@code truth} has the values to use after an answer so wrong that nothing follows from it. */
  Working(Worksheet sheet, Map<Variable, BigDecimal> truth) {
    this.sheet = sheet;
    this.truth = truth;
  }

  /** Reads a given as the value of a variable, and shows it under a label. */
  double given(Given field, Variable variable, String label) {
    return set(variable, sheet.given(field, label, variable.unit()));
  }

  double set(Variable variable, double value) {
    facts.add(variable.id());
    return set(variable, value, null);
  }

  /** Keeps every digit of {@code exact} if {@code value} is the nearest double to it. */
  double set(Variable variable, double value, @Nullable BigDecimal exact) {
    named.add(variable);
    if (exact != null && value == exact.doubleValue()) {
      known.put(variable, exact);
    } else if (Double.isFinite(value)) {
      known.put(
          variable, value == Math.rint(value) ? new BigDecimal(value) : BigDecimal.valueOf(value));
    } else {
      known.remove(variable);
    }
    return value;
  }

  /** Reads which way a convention goes, and uses the relations that go with it. */
  String convention(Given field, Convention convention) {
    String word = sheet.word(field, convention.words());
    facts.add(convention.id() + "=" + word);
    return word;
  }

  private static Model model(Set<String> facts) {
    return MODELS.computeIfAbsent(Set.copyOf(facts), key -> new Model(key, List.of(), ""));
  }

  /** The value of a formula, or NaN if it has none. */
  private double value(String formula) {
    return model(facts)
        .formula(formula)
        .value(known)
        .map(BigDecimal::doubleValue)
        .orElse(Double.NaN);
  }

  /** Notes a wrong answer to the next part. Any such notes replace those of its relation. */
  void wrong(String formula, Mistake mistake, String explanation) {
    hasOwnWrongAnswers = true;
    sheet.wrongAnswer(value(formula), mistake, explanation);
  }

  /** Gives the next part this hint in place of its relation's. */
  void hint(String hint) {
    ownHint = hint;
  }

  /** Notes a wrong answer to the next part that is diagnosed only if no other fits. */
  void fallback(String formula, Mistake mistake, String explanation) {
    sheet.fallback(value(formula), mistake, explanation);
  }

  /** The value of the last of these variables, each found in turn, under a TLB convention. */
  double under(String convention, Variable... targets) {
    Set<String> other = new HashSet<>(facts);
    other.removeIf(fact -> fact.startsWith(Convention.TLB.id() + "="));
    other.add(Convention.TLB.id() + "=" + convention);
    BigDecimal value =
        follow(route(model(other), targets), Relation::formula).get(targets[targets.length - 1]);
    return value == null ? Double.NaN : value.doubleValue();
  }

  /** For each target in turn, the first relation that gives it from what is known by then. */
  private List<Relation> route(Model model, Variable... targets) {
    Set<Variable> reached = EnumSet.copyOf(named);
    List<Relation> route = new ArrayList<>();
    for (Variable target : targets) {
      reached.add(target);
      route.add(
          Stream.concat(model.relations.stream(), model.assumptions())
              .filter(
                  each ->
                      each.variables().contains(target) && reached.containsAll(each.variables()))
              .flatMap(
                  each ->
                      each
                          .solvedFor(target)
                          .or(
                              () ->
                                  Optional.of(each)
                                      .filter(time -> target.isAboutTime())
                                      .map(time -> Equation.solving(time, target, Map.of())))
                          .stream())
              .findFirst()
              .orElseThrow());
    }
    return route;
  }

  /** The values along a route, as far as its steps have any. */
  private Map<Variable, BigDecimal> follow(
      List<Relation> route, Function<Relation, Formula> reading) {
    Map<Variable, BigDecimal> values = new HashMap<>(known);
    for (Relation step : route) {
      values.remove(step.target());
      reading.apply(step).value(values).ifPresent(value -> values.put(step.target(), value));
    }
    return values;
  }

  /** Asks for the last of these variables. The others are steps on the way to it. */
  double ask(String question, Variable... targets) {
    List<Relation> route = route(model(facts), targets);
    return ask(
        question,
        route,
        hasOwnWrongAnswers ? List.of() : route.subList(route.size() - 1, route.size()));
  }

  /** Asks for the end of a route, on which a mistake may be made at any step. */
  double ask(String question, List<Relation> route) {
    return ask(question, route, route);
  }

  private double ask(String question, List<Relation> route, List<Relation> fallible) {
    Relation last = route.get(route.size() - 1);
    Variable target = last.target();
    for (Relation mistaken : fallible) {
      for (Relation.Wrong wrong : mistaken.wrong()) {
        BigDecimal result =
            follow(route, step -> step.equals(mistaken) ? wrong.formula() : step.formula())
                .get(target);
        if (result != null && (target.unit() != Unit.RATIO || result.doubleValue() <= 1)) {
          sheet.wrongAnswer(
              result.doubleValue(), Mistake.of(wrong.mistake()).orElseThrow(), wrong.explanation());
        }
      }
    }
    hasOwnWrongAnswers = false;
    switch (target) {
      case RATE, REACH, PROCESSES, MOST_TABLES, MOST_BYTES -> sheet.limit(Bound.AT_MOST);
      case HIT, CACHE_HIT, FEWEST_TABLES, FEWEST_BYTES, FEWEST_FRAMES ->
          sheet.limit(Bound.AT_LEAST);
      default -> {}
    }
    Map<Variable, BigDecimal> carried = follow(route, Relation::formula);
    Map<Variable, BigDecimal> values = carried.containsKey(target) ? carried : truth;
    BigDecimal value = values.get(target);
    double answer =
        sheet.ask(
            question,
            target.unit(),
            value == null ? Double.NaN : value.doubleValue(),
            ownHint.isEmpty() ? last.hint() : ownHint,
            text(route, values));
    ownHint = "";
    shown.addAll(route);
    return set(target, answer, value);
  }

  /** The working, up to the answer. A step that an earlier part has shown is not shown again. */
  private String text(List<Relation> route, Map<Variable, BigDecimal> values) {
    StringBuilder steps = new StringBuilder();
    for (Relation step : route.subList(0, route.size() - 1)) {
      Formula formula = step.formula();
      if (!formula.inputs().isEmpty() && !shown.contains(step)) {
        String equation =
            Stream.of(formula.text(values), step.target().text(values))
                .distinct()
                .collect(Collectors.joining(formula.isMethod() ? ": " : " = "));
        steps.append(step.target().label()).append(": ").append(equation).append(". ");
      }
    }
    Relation last = route.get(route.size() - 1);
    Formula formula = last.formula();
    if (formula instanceof Algebra same && same.tree() instanceof Expression.Name) {
      return steps + (steps.isEmpty() ? same.inputs().get(0).label() + ":" : "So:");
    }
    if (formula.isMethod()) {
      return steps + formula.text(values) + ":";
    }
    // Unlike a given, a constant 1 that is added does not explain itself.
    String reason =
        formula instanceof Algebra && formula.text(Map.of()).contains("+ 1")
            ? last.hint() + " "
            : "";
    return steps + (steps.isEmpty() || !reason.isEmpty() ? reason : "Then ") + formula.text(values);
  }
}
