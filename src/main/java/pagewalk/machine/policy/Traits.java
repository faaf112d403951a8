package pagewalk.machine.policy;

import java.util.List;
import java.util.Optional;

/**
 * What a policy tells of itself beyond its rule.
 *
 * @param takenFor the name of the policy that students most often follow in its place
 * @param pageState what it keeps for each page, in words, with its standard options. The order of
 *     loading is free to all
 */
record Traits(List<Trait> all, Optional<String> takenFor, String pageState) {
  static Traits of(Trait... all) {
    return new Traits(List.of(all), Optional.empty(), "");
  }

  Traits oftenTakenFor(String policy) {
    return new Traits(all, Optional.of(policy), pageState);
  }

  Traits keeping(String state) {
    return new Traits(all, takenFor, state);
  }
}
