package pagewalk.kinds.rule;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pagewalk.machine.rule.Rule;
import pagewalk.machine.rule.RulePolicy;
import pagewalk.text.Text;

/** What a rule has to keep for each page, in words. The order of loading is free to all. */
final class PageState {

  private PageState() {}

  /** A variable counts for the bits that its values took in these runs. */
  static String of(Rule rule, List<RulePolicy> runs) {
    long bits =
        count(rule, "r", "m")
            + rule.variables().stream()
                .mapToInt(
                    variable -> runs.stream().mapToInt(run -> run.bits(variable)).max().orElse(0))
                .sum();
    String kept =
        Stream.of(
                Map.entry("bit", bits),
                Map.entry("count", count(rule, "uses")),
                Map.entry("time", count(rule, "loaded", "used")))
            .filter(each -> each.getValue() > 0)
            .map(each -> Text.count(each.getValue(), each.getKey()))
            .collect(Collectors.joining(", "));
    return kept.isEmpty() ? "nothing" : kept;
  }

  private static long count(Rule rule, String... facts) {
    return Stream.of(facts).filter(rule.facts()::contains).count();
  }
}
