package pagewalk.kinds.question.calc;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * A variable and a formula that it equals. Rearranged for an unknown, it is a step of the working.
 *
 * @param hint the relation in words
 * @param conventions what a question must state if its answer depends on this relation
 * @param wrong the incorrect formulas that students use instead
 */
record Relation(
    Variable target, Formula formula, String hint, List<String> conventions, List<Wrong> wrong) {
  /** A wrong formula, and the id of the mistake that leads to it. */
  record Wrong(Formula formula, String mistake, String explanation) {
    Wrong with(Formula other) {
      return new Wrong(other, mistake, explanation);
    }
  }

  static Relation of(Variable target, Formula formula, String hint) {
    return new Relation(target, formula, hint, List.of(), List.of());
  }

  /** Returns the conventions that these relations assume, without duplicates. */
  static List<String> conventions(Collection<Relation> used) {
    return used.stream().flatMap(step -> step.conventions().stream()).distinct().toList();
  }

  /** The target, and then the inputs, each once, in a new list. */
  List<Variable> variables() {
    Set<Variable> all = new LinkedHashSet<>(List.of(target));
    all.addAll(formula.inputs());
    return new ArrayList<>(all);
  }

  /** The same relation with this variable as its target, if it can be rearranged exactly. */
  Optional<Relation> solvedFor(Variable unknown) {
    if (unknown == target) {
      return Optional.of(this);
    }
    Function<Formula, Optional<Formula>> rearrange =
        side ->
            side instanceof Algebra algebra ? algebra.isolate(unknown, target) : Optional.empty();
    return rearrange
        .apply(formula)
        .map(
            rearranged ->
                new Relation(
                    unknown,
                    rearranged,
                    hint,
                    conventions,
                    wrong.stream()
                        .flatMap(each -> rearrange.apply(each.formula()).map(each::with).stream())
                        .toList()));
  }
}
