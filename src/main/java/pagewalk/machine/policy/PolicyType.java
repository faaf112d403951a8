package pagewalk.machine.policy;

import java.util.List;
import java.util.function.Function;
import pagewalk.machine.Policy;

/**
 * A policy's entry in the registry.
 *
 * @param rule short enough to stand beside a board, which shows the policy's state
 * @param fullRule enough to work from on paper
 */
record PolicyType(
    String name,
    String title,
    String rule,
    List<PolicyOption> options,
    Function<PolicySpec, Policy.Factory> factory,
    Traits traits,
    Function<PolicySpec, String> fullRule) {
  PolicyType(
      String name,
      String title,
      String rule,
      List<PolicyOption> options,
      Function<PolicySpec, Policy.Factory> factory,
      Traits traits) {
    this(name, title, rule, options, factory, traits, spec -> rule);
  }

  PolicyType inFull(Function<PolicySpec, String> text) {
    return new PolicyType(name, title, rule, options, factory, traits, text);
  }

  /** With a full rule that is the short one and these sentences. */
  PolicyType adding(String more) {
    return inFull(spec -> rule + " " + more);
  }
}
