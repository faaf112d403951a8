package pagewalk.kinds.question;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pagewalk.input.json.Node;
import pagewalk.input.quantity.Bound;
import pagewalk.kinds.common.CommonFields;
import pagewalk.kinds.question.calc.Exact;
import pagewalk.kinds.question.calc.Formula;
import pagewalk.kinds.question.calc.Givens;
import pagewalk.kinds.question.calc.Relation;
import pagewalk.kinds.question.calc.Solver;
import pagewalk.kinds.question.calc.Variable;
import pagewalk.text.InputException;
import pagewalk.text.Text;

/**
 * A sum whose author says what to find, and leaves the way there to the solver. Each part is worked
 * from the answers given before it, so a slip is carried forward.
 */
final class SolvedSum {
  static final List<String> IDS = List.of("sizes", "times");
  private static final int MOST_PARTS = 12;

  /** More than using every earlier answer can save, so that no route goes in a circle. */
  private static final long STEP_COST = MOST_PARTS + 1;

  /** A variable to ask for, and the steps to it from the givens and the earlier parts. */
  private record Part(Variable target, List<Relation> route) {
    Relation last() {
      return route.get(route.size() - 1);
    }
  }

  private final Solver solver;
  private final List<String> fields;
  private final List<Part> parts = new ArrayList<>();

  SolvedSum(Node given, Node find, boolean aboutTime) {
    given.allowOnly(Givens.names());
    fields =
        given.fields().stream().map(Node::name).filter(name -> !name.equals("comment")).toList();
    Givens givens =
        new Givens(
            fields.stream()
                .flatMap(name -> given.optional(name).stream())
                .map(SolvedSum::entry)
                .toList(),
            aboutTime);
    try {
      solver = Solver.solve(givens);
    } catch (InputException contradiction) {
      throw given.error(String.valueOf(contradiction.getMessage()));
    }
    List<Node> wanted = CommonFields.oneOrMore(find);
    if (wanted.isEmpty() || wanted.size() > MOST_PARTS) {
      throw find.error("name from 1 to " + MOST_PARTS + " quantities");
    }
    Set<Variable> known = new HashSet<>(givens.values().keySet());
    List<Relation> steps = solver.allSteps();
    for (Node name : wanted) {
      Variable target = target(name, aboutTime, known);
      parts.add(new Part(target, route(target, known, steps)));
      known.add(target);
    }
  }

  private static Givens.Entry entry(Node field) {
    return new Givens.Entry(
        field.name(),
        field.isList() && field.name().equals("levelBits")
            ? field.items().stream().map(Node::figure).collect(Collectors.joining(" + "))
            : field.figure(),
        message -> field.error(message));
  }

  static List<String> quantities() {
    return Stream.of(Variable.values()).map(Variable::id).toList();
  }

  /** The variable that an item of {@code find} names. */
  static Variable variable(Node name, boolean aboutTime) {
    return Givens.variable(name.text(), aboutTime)
        .orElseThrow(() -> name.unknown("quantity", name.text(), quantities()));
  }

  private Variable target(Node name, boolean aboutTime, Set<Variable> known) {
    Variable target = variable(name, aboutTime);
    if (known.contains(target)) {
      throw name.error(Text.quote(name.text()) + " is given, or has been asked for already");
    }
    if (!solver.steps().containsKey(target)) {
      throw name.error(
          Text.quote(name.text())
              + " does not follow from the givens. "
              + (solver.steps().isEmpty()
                  ? "Nothing does"
                  : "These do: "
                      + Text.list(
                          solver.steps().keySet().stream().map(Variable::id).toList(), "and")));
    }
    if (target.unit().isWhole() && !Exact.fitsDouble(target.value(solver.values()))) {
      throw name.error(
          Text.quote(name.text())
              + " has more than 53 significant bits, the limit for an answer that is marked");
    }
    return target;
  }

  /**
   * The shortest, and of those the one that makes most use of earlier answers, as a student would.
   */
  private List<Relation> route(Variable target, Set<Variable> known, List<Relation> steps) {
    Map<Variable, Long> costs = new EnumMap<>(Variable.class);
    known.forEach(each -> costs.put(each, solver.steps().containsKey(each) ? -1L : 0L));
    Map<Variable, Relation> best = new EnumMap<>(Variable.class);
    for (boolean improved = true; improved; ) {
      improved = false;
      for (Relation step : steps) {
        List<Variable> inputs = step.formula().inputs();
        if (known.contains(step.target()) || !costs.keySet().containsAll(inputs)) {
          continue;
        }
        long cost =
            STEP_COST
                + inputs.stream().distinct().mapToLong(input -> costs.getOrDefault(input, 0L)).sum()
                + (step.formula().isMethod() ? 2 * STEP_COST : 0);
        if (cost < costs.getOrDefault(step.target(), Long.MAX_VALUE)) {
          costs.put(step.target(), cost);
          best.put(step.target(), step);
          improved = true;
        }
      }
    }
    Set<Relation> route = new LinkedHashSet<>();
    collect(target, best, route);
    return List.copyOf(route);
  }

  private static void collect(Variable target, Map<Variable, Relation> best, Set<Relation> route) {
    Relation step = best.get(target);
    if (step != null) {
      step.formula().inputs().forEach(input -> collect(input, best, route));
      route.add(step);
    }
  }

  void work(Worksheet sheet) {
    fields.forEach(sheet::optional);
    Givens givens = solver.givens();
    Map<Variable, BigDecimal> known = new EnumMap<>(Variable.class);
    givens
        .values()
        .forEach(
            (variable, value) -> {
              sheet.show(variable.label(), givens.shown(variable));
              known.put(
                  variable,
                  exact(
                      sheet.taken(
                          givens.name(variable),
                          variable.label(),
                          variable.unit(),
                          value.doubleValue()),
                      value));
            });
    List<String> conventions =
        Solver.conventions(parts.stream().flatMap(part -> part.route().stream()).toList());
    if (!conventions.isEmpty()) {
      sheet.remark(String.join(" ", conventions));
    }
    parts.forEach(part -> known.put(part.target(), ask(sheet, part, known)));
  }

  /** What the worksheet handed back, with every digit if it is the value that it was handed. */
  private static BigDecimal exact(double taken, BigDecimal value) {
    return taken == value.doubleValue()
        ? value
        : taken == Math.rint(taken) ? new BigDecimal(taken) : BigDecimal.valueOf(taken);
  }

  /** The values along a route, as far as its steps have any. */
  private static Map<Variable, BigDecimal> follow(
      Part part, Map<Variable, BigDecimal> known, Function<Relation, Formula> reading) {
    Map<Variable, BigDecimal> values = new HashMap<>(known);
    for (Relation step : part.route()) {
      Relation.value(reading.apply(step), values)
          .ifPresent(value -> values.put(step.target(), value));
    }
    return values;
  }

  private BigDecimal ask(Worksheet sheet, Part part, Map<Variable, BigDecimal> known) {
    Variable target = part.target();
    Map<Variable, BigDecimal> carried = follow(part, known, Relation::formula);
    // After a slip so wild that nothing follows from it, the part is worked from the true values.
    Map<Variable, BigDecimal> values = carried.containsKey(target) ? carried : solver.values();
    for (Relation wrong : part.route()) {
      for (Relation.Slip slip : wrong.slips()) {
        BigDecimal result =
            follow(part, known, step -> step.equals(wrong) ? slip.formula() : step.formula())
                .get(target);
        if (result != null && (target.unit() != Unit.RATIO || result.doubleValue() <= 1)) {
          sheet.wrongAnswer(result.doubleValue(), slip.mistake(), slip.explanation());
        }
      }
    }
    sheet.limit(
        switch (target) {
          case RATE, REACH, PROCESSES, MOST_TABLES, MOST_BYTES -> Bound.AT_MOST;
          case HIT, CACHE_HIT, FEWEST_TABLES, FEWEST_BYTES, FEWEST_FRAMES -> Bound.AT_LEAST;
          default -> Bound.EXACTLY;
        });
    BigDecimal value = target.value(values);
    return exact(
        sheet.ask(
            target.question(),
            target.unit(),
            value.doubleValue(),
            part.last().rule(),
            working(part, values)),
        value);
  }

  /** A step that an earlier part has shown is not shown again. */
  private String working(Part part, Map<Variable, BigDecimal> values) {
    List<Relation> shown =
        parts.stream()
            .takeWhile(earlier -> earlier.target() != part.target())
            .flatMap(earlier -> earlier.route().stream())
            .toList();
    StringBuilder working = new StringBuilder();
    for (Relation step : part.route().subList(0, part.route().size() - 1)) {
      Formula formula = step.formula();
      if (!formula.inputs().isEmpty() && !shown.contains(step)) {
        working
            .append(step.target().label())
            .append(": ")
            .append(
                Stream.of(formula.text(values), step.target().text(values))
                    .distinct()
                    .collect(Collectors.joining(formula.isMethod() ? ": " : " = ")))
            .append(". ");
      }
    }
    Formula last = part.last().formula();
    if (last instanceof Variable same) {
      return working + (working.isEmpty() ? same.label() + ":" : "So:");
    }
    return working
        + (last.isMethod()
            ? last.text(values) + ":"
            : (working.isEmpty() ? "" : "Then ") + last.text(values));
  }

  /** Whether 'memory', if it is given, is a time. */
  boolean takesMemoryAsTime() {
    return !solver.givens().values().containsKey(Variable.MEMORY);
  }
}
