package pagewalk.machine.rule;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pagewalk.machine.Pager;
import pagewalk.machine.Policy;
import pagewalk.machine.References;
import pagewalk.machine.Resident;
import pagewalk.machine.Run;
import pagewalk.machine.RunStep;
import pagewalk.machine.policy.Policies;

class RulePolicyTest {
  private static References string(String text) {
    References.Builder builder = new References.Builder();
    for (String word : text.split(" ")) {
      builder.add(word.replace("w", ""), word.endsWith("w"));
    }
    return builder.build();
  }

  private static References string(Random random, int length, int pages) {
    References.Builder builder = new References.Builder();
    for (int i = 0; i < length; i++) {
      builder.add(
          String.valueOf(random.nextInt(1 + random.nextInt(pages))), random.nextInt(4) == 0);
    }
    return builder.build();
  }

  private static RulePolicy after(String rule, int frames, String references) {
    return (RulePolicy) Pager.run(Rule.parse(rule), frames, string(references)).policy();
  }

  private static void assertSameChoices(
      Policy.Factory one, Policy.Factory other, int frames, References references) {
    Pager first = Pager.run(one, frames, references);
    Pager second = Pager.run(other, frames, references);
    assertThat(List.of(first.faults(), first.writeBacks(), pages(first)))
        .as("%s in %d frames", one, frames)
        .isEqualTo(List.of(second.faults(), second.writeBacks(), pages(second)));
  }

  private static List<Integer> pages(Pager pager) {
    return pager.frames().residents().stream().map(Resident::page).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lru | evict lowest used
          lfu:tie=lru | evict lowest uses, lowest used
          nru | tick 4; on tick: r = 0; evict lowest 2*r + m
          aging:rank=counter | tick 4; on tick: a = a/2 + 128*r, r = 0; evict lowest a
          fifo | evict lowest loaded
          fifo | evict highest 0
          lifo | evict highest loaded
          mru | evict highest used
          mfu | evict highest uses
          lfu | on load: n = 1; on hit: n += 1; evict lowest n
          nfu:rank=counter | tick 4; on tick: n += r, r = 0; evict lowest n
          lru | evict highest now - used
          lru | on load: t -= now; on hit: t = -now; evict highest t
          lru | tick 1; on tick: idle = (idle + 1) * (used < now); evict highest idle
          aging:tick=3:bits=4 | tick 3; on tick: a = (a >> 1) + (r << 3), r = 0; evict lowest r, lowest a
          """)
  void makesTheChoicesOfThePolicyThatItDescribes(String policy, String text) {
    Random random = new Random(1);
    Rule rule = Rule.parse(text);
    for (int i = 0; i < 150; i++) {
      int frames = 1 + random.nextInt(i % 5 == 0 ? 40 : 7);
      assertSameChoices(rule, Policies.parse(policy), frames, string(random, 300, 2 + 3 * frames));
    }
    assertSameChoices(rule, Policies.parse(policy), 1030, string(random, 2500, 4000));
  }

  /**
   * Reading the time turns off every short cut, so the second rule visits every page every time.
   */
  @Test
  void skippingUnchangedPagesChangesNoChoice() {
    Random random = new Random(2);
    List<String> values =
        List.of(
            "a",
            "b",
            "r",
            "m",
            "0",
            "1",
            "a/2",
            "b + r",
            "min(a + 1, 3)",
            "a > b",
            "uses % 3",
            "-b");
    for (int i = 0; i < 400; i++) {
      Supplier<String> value = () -> values.get(random.nextInt(values.size()));
      StringBuilder text =
          new StringBuilder("tick " + (1 + random.nextInt(5)) + "; on load: a = 0, b = 1");
      for (String hook : List.of("hit", "tick", "tick", "fault", "fault")) {
        text.append(
            "; on %s: %s = (%s)@".formatted(hook, "abr".charAt(random.nextInt(3)), value.get()));
      }
      text.append("; evict lowest (%s)@, highest %s".formatted(value.get(), value.get()));
      assertSameChoices(
          Rule.parse(text.toString().replace("@", "")),
          Rule.parse(text.toString().replace("@", " + 0*now")),
          1 + random.nextInt(20),
          string(random, 200, 40));
    }
  }

  @Test
  void onFaultRunsForThePagesThatStayAfterAnEviction() {
    RulePolicy policy = after("on fault: r = 0, n += 1; evict lowest r", 3, "1 2 3 4 2 5");
    assertThat(IntStream.range(0, 3).mapToObj(frame -> policy.value("n", frame)))
        .containsExactly(1L, 2L, 0L);
    assertThat(IntStream.range(0, 3).mapToObj(frame -> policy.value("r", frame)))
        .containsExactly(0L, 0L, 1L);
  }

  @Test
  void assignmentsRunInOrderAndRIsOneBit() {
    RulePolicy policy =
        after(
            "on hit: r = 0, a = r, r = 7, b = r; on hit: c = uses*10 + b; evict highest c, lowest"
                + " m",
            2,
            "1 1w");
    assertThat(policy.notes(0))
        .containsExactly(Map.entry("a", "0"), Map.entry("b", "1"), Map.entry("c", "21"));
    assertThat(policy.keys(0)).containsExactly(21L, 1L);
    assertThat(policy.evidence(0)).isEqualTo("has c = 21 and m = 1");
  }

  @Test
  void bitsCoverEveryValueOfTheRun() {
    RulePolicy policy =
        after("on hit: a += 1, b -= 1, c = 0, d = -1; evict lowest a", 1, "1 1 1 1 1 2");
    assertThat(Stream.of("a", "b", "c", "d").map(policy::bits)).containsExactly(3, 3, 0, 1);
  }

  @Test
  void aReasonNamesTheTermThatDecided() {
    Run run = Run.complete(Rule.parse("evict lowest uses, highest m"), 2, string("1 2 3w 4 4 5"));
    assertThat(run.steps().stream().filter(step -> step.victim().isPresent()).map(RunStep::reason))
        .containsExactly(
            "has uses = 1 and m = 0, and was loaded first of the tied pages",
            "has uses = 1 and m = 1, the highest of the tied pages",
            "has uses = 1, the lowest");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 + 3*4 - 1 | 13
          10 - 3 - 2 | 5
          -(2 + 3) * --2 | -10
          -7/2 | -3
          -7 % 4 | -3
          -7 >> 1 | -4
          1 << 2*3 | 64
          8 << -1 | 8
          8 >> 64 | 0
          1 + 1 == 2 | 1
          (1 < 2) + (2 <= 2) + (2 > 2) + (1 >= 2) + (1 != 1) | 2
          min(3, max(1, 2)) | 2
          0xFF + 0b11 + 010 | 268
          5/m + 5%m | 0
          1 << 63 | 9223372036854775807
          -1 << 500 | -9223372036854775807
          (1 << 62) + (1 << 62) | 9223372036854775807
          -(1 << 62) - (1 << 62) | -9223372036854775807
          (1 << 62) * -2 | -9223372036854775807
          (1 << 40) * (1 << 40) | 9223372036854775807
          ２ × (7 − 1) ÷ 4 ≥ 3 | 1
          """)
  void doesWholeArithmetic(String expression, long value) {
    assertThat(after("evict lowest " + expression, 1, "1").keys(0)).containsExactly(value);
  }
}
