package pagewalk.sim.policy;

import java.util.List;
import java.util.Optional;

/**
 * What a policy tells of itself beyond its rule.
 *
 * @param takenFor the name of the policy that students most often follow in its place
 */
record Traits(List<Trait> all, Optional<String> takenFor) {
  static Traits of(Trait... all) {
    return new Traits(List.of(all), Optional.empty());
  }

  Traits oftenTakenFor(String policy) {
    return new Traits(all, Optional.of(policy));
  }
}
