package pagewalk.machine.policy;

import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lists the registry's options for tests in other packages. */
public final class PolicyOptions {
  private PolicyOptions() {}

  /** The policy as it is, and with each option in turn at several values. */
  public static Stream<String> variants(String name) {
    return Stream.concat(
        Stream.of(name),
        Policies.TYPES.stream()
            .filter(type -> type.name.equals(name))
            .flatMap(type -> type.options.stream())
            .flatMap(
                option ->
                    IntStream.of(0, 1, 2, 3, 6, 50, 100)
                        .filter(value -> value >= option.least() && value <= option.most())
                        .mapToObj(value -> name + ":" + option.name() + "=" + option.show(value))));
  }
}
