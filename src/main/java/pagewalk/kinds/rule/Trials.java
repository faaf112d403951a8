package pagewalk.kinds.rule;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pagewalk.kinds.common.Narration;
import pagewalk.machine.Pager;
import pagewalk.machine.Policy;
import pagewalk.machine.References;
import pagewalk.machine.policy.Policies;
import pagewalk.machine.policy.PolicySpec;
import pagewalk.machine.rule.Rule;
import pagewalk.machine.rule.RulePolicy;
import pagewalk.text.Text;

/** The run that the player sees, the runs that are scored, and what each policy costs on those. */
final class Trials {
  /** A policy's totals over the unseen runs. */
  record Result(String name, int faults, int writeBacks, int cost, String state) {}

  private final int frames;
  private final References seen;
  private final List<References> unseen;
  private final int writeCost;
  private @Nullable Map<String, Result> rivals;

  Trials(int frames, References seen, List<References> unseen, int writeCost) {
    this.frames = frames;
    this.seen = seen;
    this.unseen = unseen;
    this.writeCost = writeCost;
  }

  int frames() {
    return frames;
  }

  References seen() {
    return seen;
  }

  int runs() {
    return unseen.size();
  }

  int writeCost() {
    return writeCost;
  }

  /** Whether some scored run is not the one on show. */
  boolean differ() {
    return unseen.stream().anyMatch(run -> !Narration.labels(run).equals(Narration.labels(seen)));
  }

  /** "455 faults", or "a cost of 455" where write-backs count too. */
  String words(int cost) {
    return writeCost == 0 ? Text.count(cost, "fault") : "a cost of " + cost;
  }

  private List<Pager> run(Policy.Factory policy) {
    return unseen.stream().map(references -> Pager.run(policy, frames, references)).toList();
  }

  private Result total(String name, List<Pager> runs, String state) {
    int faults = runs.stream().mapToInt(run -> (int) run.faults()).sum();
    int writeBacks = runs.stream().mapToInt(run -> (int) run.writeBacks()).sum();
    return new Result(name, faults, writeBacks, faults + writeCost * writeBacks, state);
  }

  Result of(Rule rule) {
    List<Pager> runs = run(rule);
    return total(
        "You",
        runs,
        PageState.of(rule, runs.stream().map(run -> (RulePolicy) run.policy()).toList()));
  }

  /** Every built-in policy with its default options, by id. */
  synchronized Map<String, Result> rivals() {
    if (rivals == null) {
      Map<String, Result> all = new LinkedHashMap<>();
      for (String name : Policies.names()) {
        PolicySpec policy = Policies.parse(name);
        all.put(name, total(policy.shortTitle(), run(policy), policy.pageState()));
      }
      rivals = all;
    }
    return rivals;
  }

  Result rival(String name) {
    return Objects.requireNonNull(rivals().get(name));
  }

  /** Those that cannot see the future, cheapest first. */
  List<Result> realRivals() {
    return rivals().entrySet().stream()
        .filter(rival -> !Policies.parse(rival.getKey()).seesFuture())
        .map(Map.Entry::getValue)
        .sorted(Comparator.comparingInt(Result::cost))
        .toList();
  }
}
