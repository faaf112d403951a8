package pagewalk.game.author;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pagewalk.kinds.common.SizedPolicy;
import pagewalk.machine.Pager;
import pagewalk.machine.References;
import pagewalk.machine.policy.PolicySpec;
import pagewalk.machine.policy.Trait;

/**
 * The conditions that {@code pagewalk search} wants a reference string to meet, in terms of the
 * faults that policies make on it.
 */
public record SearchGoal(List<Condition> conditions) {
  private static final int NEVER = 1_000_000;

  /** A policy and a number of frames. */
  public record Side(PolicySpec policy, int frames) {
    /** Returns a name such as "fifo@4". */
    public String name() {
      return policy.id() + "@" + frames;
    }

    public int faults(References string) {
      return (int) Pager.run(policy, frames, string).faults();
    }
  }

  /** One requirement on the runs' fault counts. */
  public sealed interface Condition {
    List<Side> sides();

    /** Returns how far a reference string is from meeting the condition: 0 if it meets it. */
    int distance(References string);

    /** Returns a lower bound on the references still needed. Each adds at most one fault. */
    default int needs(References string) {
      return distance(string);
    }

    /** Returns the reason why no reference string can meet the condition, if one is known. */
    default Optional<String> disproof() {
      return Optional.empty();
    }
  }

  /** Side {@code more} has at least {@code by} more faults than side {@code than}. */
  public record Gap(Side more, Side than, int by) implements Condition {
    @Override
    public List<Side> sides() {
      return List.of(than, more);
    }

    @Override
    public int distance(References string) {
      return Math.max(0, by - more.faults(string) + than.faults(string));
    }

    @Override
    public Optional<String> disproof() {
      return more.name().equals(than.name())
          ? Optional.of("The two runs are the same.")
          : new SizedPolicy(more.policy(), more.frames())
              .neverFaultsMoreThan(new SizedPolicy(than.policy(), than.frames()));
    }
  }

  /** No two sides make the same number of faults. */
  public record Apart(List<Side> sides) implements Condition {
    @Override
    public int distance(References string) {
      return sides.size()
          - (int) sides.stream().mapToInt(side -> side.faults(string)).distinct().count();
    }

    @Override
    public int needs(References string) {
      return Math.min(1, distance(string));
    }

    @Override
    public Optional<String> disproof() {
      long different =
          sides.stream()
              .map(side -> side.name().replace("second-chance", "clock"))
              .distinct()
              .count();
      return different < sides.size()
          ? Optional.of("Two of these always choose the same victims.")
          : Optional.empty();
    }
  }

  /** A side has exactly this many faults. */
  public record Exactly(Side side, int faults) implements Condition {
    @Override
    public List<Side> sides() {
      return List.of(side);
    }

    @Override
    public int distance(References string) {
      return Math.abs(faults - side.faults(string));
    }

    @Override
    public int needs(References string) {
      int missing = faults - side.faults(string);
      return missing < 0 ? NEVER : missing;
    }
  }

  /** Returns every side that the conditions name, without duplicates. */
  public List<Side> sides() {
    Map<String, Side> sides = new LinkedHashMap<>();
    conditions.forEach(
        condition -> condition.sides().forEach(side -> sides.putIfAbsent(side.name(), side)));
    return List.copyOf(sides.values());
  }

  /** Returns the reason why no reference string can meet the goal, if one is known. */
  public Optional<String> disproof() {
    return conditions.stream().flatMap(condition -> condition.disproof().stream()).findFirst();
  }

  int distance(References string) {
    return conditions.stream().mapToInt(condition -> condition.distance(string)).sum();
  }

  int needs(References string) {
    return conditions.stream().mapToInt(condition -> condition.needs(string)).max().orElse(0);
  }

  boolean ignoresConsecutiveHits() {
    Stream<PolicySpec> policies = sides().stream().map(Side::policy);
    return policies.allMatch(
        each -> each.has(Trait.IGNORES_CONSECUTIVE_HITS) && each.id().equals(each.name()));
  }
}
