package pagewalk.kinds.question.calc;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The value of an unknown at which a formula that is linear in it equals a result. */
record Equation(Variable result, Formula formula, Variable unknown) implements Formula {
  /**
   * A step that finds one unknown from a time that is known, by writing out the other unknowns in
   * terms of it.
   */
  static Optional<Relation> step(List<Relation> relations, Map<Variable, BigDecimal> known) {
    Map<Variable, Relation> definitions = new EnumMap<>(Variable.class);
    List<Relation> times = relations.stream().filter(each -> each.target().isAboutTime()).toList();
    times.forEach(each -> definitions.putIfAbsent(each.target(), each));
    List<Variable> unknowns =
        times.stream()
            .flatMap(each -> each.formula().inputs().stream())
            .filter(each -> !known.containsKey(each))
            .distinct()
            .sorted()
            .toList();
    for (Relation top :
        times.stream()
            .filter(
                each ->
                    known.containsKey(each.target())
                        && !known.keySet().containsAll(each.formula().inputs()))
            .toList()) {
      for (Variable unknown : unknowns) {
        Map<Variable, Relation> open = new EnumMap<>(definitions);
        open.keySet().removeAll(known.keySet());
        open.remove(unknown);
        Set<Relation> used = new LinkedHashSet<>(List.of(top));
        Formula formula = expand(top.formula(), open, Relation::formula, used);
        Equation equation = new Equation(top.target(), formula, unknown);
        if (formula.inputs().contains(unknown) && Relation.value(equation, known).isPresent()) {
          return Optional.of(
              new Relation(
                  unknown,
                  equation,
                  "Write out the total that is given, with a letter for the unknown, and solve for"
                      + " it.",
                  used.stream().flatMap(each -> each.conventions().stream()).distinct().toList(),
                  equation.slips(top, open, used)));
        }
      }
    }
    return Optional.empty();
  }

  private static Formula expand(
      Formula formula,
      Map<Variable, Relation> open,
      Function<Relation, Formula> reading,
      Set<Relation> used) {
    return formula.replacing(
        variable -> {
          Relation definition = open.get(variable);
          if (definition == null) {
            return variable;
          }
          used.add(definition);
          return expand(reading.apply(definition), open, reading, used);
        });
  }

  private List<Relation.Slip> slips(
      Relation top, Map<Variable, Relation> open, Set<Relation> used) {
    List<Relation.Slip> slips = new ArrayList<>();
    for (Relation wrong : used) {
      for (Relation.Slip slip : wrong.slips()) {
        Function<Relation, Formula> reading =
            each -> each.equals(wrong) ? slip.formula() : each.formula();
        slips.add(
            slip.with(
                new Equation(
                    result, expand(reading.apply(top), open, reading, new HashSet<>()), unknown)));
      }
    }
    return slips;
  }

  @Override
  public List<Variable> inputs() {
    return Stream.concat(Stream.of(result), formula.inputs().stream())
        .filter(each -> each != unknown)
        .toList();
  }

  private BigDecimal at(int guess, Map<Variable, BigDecimal> values) {
    Map<Variable, BigDecimal> tried = new HashMap<>(values);
    tried.put(unknown, BigDecimal.valueOf(guess));
    return formula.value(tried);
  }

  @Override
  public BigDecimal value(Map<Variable, BigDecimal> values) {
    BigDecimal start = at(0, values);
    return result
        .value(values)
        .subtract(start)
        .divide(Exact.settled(at(1, values).subtract(start)), Exact.PRECISION);
  }

  @Override
  public String text(Map<Variable, BigDecimal> shown) {
    Map<Variable, BigDecimal> others = new HashMap<>(shown);
    others.remove(unknown);
    String equation = result.text(others) + " = " + formula.text(others);
    return "Solve " + equation.replaceAll("\\b" + unknown.id() + "\\b", "y") + " for y";
  }

  @Override
  public boolean isMethod() {
    return true;
  }
}
