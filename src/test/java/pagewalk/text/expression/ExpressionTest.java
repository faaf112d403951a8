package pagewalk.text.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionTest {
  private static final Expression.Scope SCOPE =
      new Expression.Scope() {
        @Override
        public Optional<Rational> valueOf(String name) {
          return Optional.ofNullable(Map.of("tlb", 10, "mem", 100, "hit", 95).get(name))
              .map(Rational::of);
        }

        @Override
        public Optional<Rational> resultOf(Expression.Call call) {
          return call.arguments().get(0) instanceof Expression.Quoted policy
                  && policy.text().equals("lru")
              ? Optional.of(call.arguments().get(2).evaluate(this))
              : Optional.empty();
        }
      };

  private static Rational value(String text) {
    return Expression.parse(text).evaluate(SCOPE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          tlb + mem * (2 - hit / 100); 115
          1 / 3 * 3; 1
          0.1 + 0.2 == 0.3; 1
          mem > 8 * tlb; 1
          (mem <= 99) + (mem >= 101) + (mem < 100) + (mem != 100); 0
          -2^2; -4
          2^3^2 * 2^-1; 256
          10 - 3 - 2; 5
          -7 % 3; 2
          (1 << 4) + (0x1F >> 1); 31
          ceil(log2(2^64 + 1)) + floor(log2(2^64 - 1)) + log2(1 / 8); 125
          min(1, 2) + max(3, 4); 5
          faults("lru", refs, 1 + 2); 3
          """)
  void arithmeticIsExact(String text, long expected) {
    assertThat(value(text)).isEqualTo(Rational.of(expected));
  }

  /** The @ marks the place of the error. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          1 + @; found the end of the expression
          (1 + 2@; to close the bracket
          1 @2; expected an operator
          1 + @men; is not defined
          @abs(1); is not a function
          @min(1); takes 2 arguments
          1 / @(hit - 95); divides by zero
          2^@0.5; whole number
          1 + @"lru"; text in quotes
          @2tlb; To multiply
          9^@9^9; 1,000 digits
          """)
  void anErrorHasItsPlace(String marked, String problem) {
    assertThatThrownBy(() -> value(marked.replace("@", "")))
        .hasMessageContaining(problem)
        .isInstanceOfSatisfying(
            ExpressionException.class,
            error -> assertThat(error.offset()).isEqualTo(marked.indexOf('@')));
  }

  @Test
  void eachLimitIsReachedAndThenNamed() {
    assertThat(value("9".repeat(1000))).isEqualTo(value("(10^999 - 1) * 10 + 9"));
    for (String huge : List.of("9".repeat(1001), "9".repeat(1_000_000), "10^1000", "10^-1000")) {
      assertThatThrownBy(() -> value(huge)).hasMessageContaining("1,000 digits");
    }
    assertThat(value("(".repeat(64) + "7" + ")".repeat(64))).isEqualTo(Rational.of(7));
    for (String opening : List.of("(", "f(", "1^")) {
      assertThatThrownBy(() -> value(opening.repeat(65) + "1")).hasMessageContaining("64 deep");
    }
    assertThat(value("0" + "+1".repeat(1000))).isEqualTo(Rational.of(1000));
    assertThatThrownBy(() -> value("0" + "+1".repeat(1001)))
        .hasMessageContaining("1000 operations");
  }
}
