package pagewalk.kinds.common;

import java.util.List;
import pagewalk.machine.policy.PolicySpec;

/** How a question names its policies, and which of their rules it must spell out. */
public final class PolicyLabels {
  private PolicyLabels() {}

  /** The name, with options only if nothing else tells it from another of these. */
  public static String of(PolicySpec policy, List<PolicySpec> all) {
    return all.stream()
            .anyMatch(
                other ->
                    other.shortTitle().equals(policy.shortTitle())
                        && !other.id().equals(policy.id()))
        ? policy.title()
        : policy.shortTitle();
  }

  /** Whether every course means the same by its name. */
  public static boolean isStandard(PolicySpec policy) {
    return policy.id().matches("fifo|lru|opt");
  }
}
