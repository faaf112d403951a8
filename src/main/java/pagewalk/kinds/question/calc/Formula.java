package pagewalk.kinds.question.calc;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The right side of a relation. */
interface Formula {
  /** Each variable, as often as it appears. */
  List<Variable> inputs();

  /** The value, or nothing if an input is unknown or there is none, as after a division by 0. */
  Optional<BigDecimal> value(Map<Variable, BigDecimal> values);

  /** The formula with the values of these variables, and the names of any others. */
  String text(Map<Variable, BigDecimal> shown);

  /** Whether the text describes a way to find the value, and is not an expression equal to it. */
  default boolean isMethod() {
    return false;
  }
}
