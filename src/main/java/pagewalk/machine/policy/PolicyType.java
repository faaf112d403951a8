package pagewalk.machine.policy;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import pagewalk.machine.Frames;
import pagewalk.machine.NextUses;
import pagewalk.machine.Policy;
import pagewalk.text.Text;

/** A policy's entry in the registry. Each is filled in once, by a chain of calls in a constant. */
final class PolicyType {
  /** Makes the policy for one run. */
  interface Maker {
    Policy create(Frames frames, PolicySpec spec, NextUses future);
  }

  final String name;
  final String title;
  final Maker maker;
  final List<PolicyOption> options;
  Function<PolicySpec, String> rule = spec -> "";
  Function<PolicySpec, String> fullRule = rule;
  List<Trait> traits = List.of();
  Optional<String> takenFor = Optional.empty();
  String pageState = "";

  PolicyType(String name, String title, Maker maker, PolicyOption... options) {
    this.name = name;
    this.title = title;
    this.maker = maker;
    this.options = List.of(options);
  }

  /** A policy that does not look at the future. */
  PolicyType(
      String name,
      String title,
      BiFunction<Frames, PolicySpec, Policy> maker,
      PolicyOption... options) {
    this(name, title, (frames, spec, future) -> maker.apply(frames, spec), options);
  }

  /**
   * Sets the description of the policy's rule.
   *
   * @param brief text short enough to go beside a board, which shows the policy's state
   * @param more the extra sentences that a student working on paper needs
   */
  PolicyType rule(String brief, String... more) {
    return rules(spec -> brief, spec -> Text.sentences(brief, String.join(" ", more)));
  }

  /** Sets descriptions of the rule that depend on the options, or differ on paper. */
  PolicyType rules(Function<PolicySpec, String> brief, Function<PolicySpec, String> onPaper) {
    rule = brief;
    fullRule = onPaper;
    return this;
  }

  /**
   * Sets the policy's traits.
   *
   * @param state what the policy stores for each page, in words, with its standard options. The
   *     load order is not counted
   */
  PolicyType traits(String state, Trait... all) {
    pageState = state;
    traits = List.of(all);
    return this;
  }

  /** Names the policy that students most often confuse with this one. */
  PolicyType oftenTakenFor(String policy) {
    takenFor = Optional.of(policy);
    return this;
  }
}
