package pagewalk.machine.rule;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pagewalk.machine.References;
import pagewalk.machine.Run;

class RuleTest {
  private static final String AGING = "tick 4; on tick: a = a/2 + 128*r, r = 0; evict lowest a";

  private static RuleException refusal(String text) {
    try {
      Rule.parse(text);
    } catch (RuleException e) {
      return e;
    }
    throw new AssertionError("accepted: " + text);
  }

  @Test
  void saysWhatItUses() {
    String text =
        "# used\n"
            + "TICK 3\r\n"
            + "On Fault: B = m,\r\n"
            + "  a = NOW;; on tick:\n"
            + " r = 0 # uses\n"
            + "evict lowest a + b";
    Rule rule = Rule.parse(text);
    assertThat(rule.facts()).containsExactly("m", "now", "r");
    assertThat(rule.hooks()).containsExactly("fault", "tick");
    assertThat(rule.variables()).containsExactly("b", "a");
    assertThat(Stream.of("now", "tick", "used", "hit").map(rule::offsetOf))
        .containsExactly(text.indexOf("NOW"), text.indexOf("tick"), -1, -1);
    assertThat(rule.tick()).isEqualTo(3);
    assertThat(rule.text()).isEqualTo(text);
  }

  @Test
  void readsWhatSlidesAndWordProcessorsMakeOfIt() {
    Rule rule =
        Rule.parse("\uFEFFtick\u00A04；on tick：Ａ = a ÷ 2 – 128×r，r = 0\u2028evict\tlowest \u200Ba");
    assertThat(rule.variables()).containsExactly("a");
    assertThat(rule.tick()).isEqualTo(4);
  }

  /** The @ marks the place of the error. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          @ | does not say which page goes
          on hit: a = 1@ | does not say which page goes
          evict lowest r; @evict lowest m | only one evict
          evict lowest @usde | did you mean 'used'?
          evict lowest @dirty | did you mean 'm'?
          on hit: score = 1; evict lowest @scroe | did you mean 'score'?
          on hit: a = 1; evict lowest @b | did you mean 'a'?
          evict lowest @zebra | 'zebra' is read but never assigned
          on @tick: r = 0; evict lowest r | needs a timer
          tick @0; evict lowest r | 1 to 2147483647
          tick 1; @tick 2 | only one
          tick @x | number of references
          on hit: @used = 0 | Only r and your own variables
          on hit: @m -= 1 | Only r and your own variables
          on hit: @min = 0 | another name
          on hit: a = 1; @r = 0 | belongs in a hook
          on hit: a = 1, @evict lowest a | Statements end at
          on hit: a = 1 @evict lowest a | expected ';' or a new line
          on hit @a = 1 | expected ':'
          on hit: a @== 1 | expected =, += or -=
          on @hti: a = 1 | did you mean 'hit'?
          on @miss: a = 1 | load, hit, tick or fault
          @evcit lowest r | did you mean 'evict'?
          evict @used | 'lowest' or 'highest'
          evict lowest uses, @used | 'lowest' or 'highest'
          evict lowest used/@0 | divides by zero
          evict lowest used % @(-0x0) | divides by zero
          evict lowest @2r | as in 2*r
          evict lowest 0@.5*used | Numbers are whole
          evict lowest used@² | U+00B2
          evict lowest @9223372036854775808 | more than the limit
          evict lowest (r + m@ | expected ')'
          evict lowest r + m@) | closes no bracket
          evict lowest r +@ | found the end of the rule
          evict lowest @abs(r) | not a function
          evict lowest min(r@) | as in min(a, b)
          evict lowest r @= 1 | write ==
          evict lowest 1 < r @< 2 | cannot be chained
          evict lowest used >> 1 @+ r | needs brackets
          evict lowest m + r @<< 7 | needs brackets
          """)
  void namesTheCauseAndThePlace(String marked, String problem) {
    RuleException error = refusal(marked.replace("@", ""));
    assertThat(error.problem()).contains(problem);
    assertThat(error.offset()).isEqualTo(marked.indexOf('@'));
  }

  @Test
  void countsLinesHoweverTheyEnd() {
    for (String end : List.of("\n", "\r\n", "\r", "\u2028")) {
      assertThat(refusal("# 😀" + end + end + "evict lowest ?"))
          .hasMessageStartingWith("line 3, column 14: '?'");
      assertThat(refusal("evict lowest" + end + "r"))
          .hasMessageStartingWith("line 1, column 13: expected");
    }
  }

  @Test
  void eachLimitIsReachedAndThenNamed() {
    Map<String, IntFunction<String>> rules =
        Map.of(
            "8 KB", over -> "evict lowest r #" + "é".repeat(4088) + "x".repeat(over),
            "64 deep",
                over ->
                    "evict lowest "
                        + "(min(1,".repeat(32)
                        + "(".repeat(over)
                        + "r"
                        + ")".repeat(64 + over),
            "1000 operations", over -> "evict lowest 1" + "+1".repeat(999 + over),
            "32 variables",
                over ->
                    IntStream.range(0, 32 + over)
                            .mapToObj(i -> "on hit: v" + i + " = 1\n")
                            .collect(Collectors.joining())
                        + "evict lowest r");
    rules.forEach(
        (limit, rule) -> {
          assertThat(play(Rule.parse(rule.apply(0)))).isPositive();
          assertThat(refusal(rule.apply(1)).problem()).contains("limit of " + limit);
        });
    assertThat(refusal("evict lowest " + "(".repeat(8000)).problem()).contains("64 deep");
    assertThat(refusal("evict lowest " + "-(".repeat(4000)).problem()).contains("64 deep");
    assertThat(Rule.parse("evict lowest " + "-".repeat(8000) + "r").facts()).containsExactly("r");
  }

  @Test
  void anyTextGivesARuleThatRunsOrAClearError() {
    List<String> pieces =
        List.of(
            ("evict~ lowest ~ highest ~on"
                    + " ~tick~hit~fault~load~:~;~,~(~)~min(~max~=~+=~-~+~*~/~%~<<~>>~<~==~#~\n"
                    + "~\r\n"
                    + "~ ~a~r~m~now~uses~0~7~0x~9223372036854775807~−~≤~\u200B~😀~\uD800~\u001B")
                .split("~"));
    Random random = new Random(3);
    int accepted = 0;
    for (int i = 0; i < 20_000; i++) {
      StringBuilder text = new StringBuilder(i % 10 == 0 ? "" : AGING);
      for (int edit = random.nextInt(i % 10 == 0 ? 20 : 3); edit >= 0; edit--) {
        int at = random.nextInt(text.length() + 1);
        text.replace(
            at,
            at + random.nextInt(3),
            random.nextInt(9) == 0
                ? Character.toString(random.nextInt(0x10000))
                : pieces.get(random.nextInt(pieces.size())));
      }
      try {
        assertThat(play(Rule.parse(text.toString()))).isBetween(4L, 12L);
        accepted++;
      } catch (RuleException e) {
        assertThat(e.offset()).isBetween(0, text.length());
        assertThat(e.getMessage()).matches("line \\d+, column \\d+: [ -~]{15,200}");
      }
    }
    assertThat(accepted).isBetween(200, 10_000);
  }

  private static long play(Rule rule) {
    References.Builder builder = new References.Builder();
    "123141232413".chars().forEach(page -> builder.add(Character.toString(page), page == '2'));
    return Run.complete(rule, 2, builder.build()).faults();
  }
}
