package pagewalk.machine.policy;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import pagewalk.machine.Frames;
import pagewalk.machine.NextUses;
import pagewalk.machine.Policy;

/** A policy with its options chosen, such as {@code clock:load=0}. */
public final class PolicySpec implements Policy.Factory {
  /** The options that stay in a name even at their standard value, because courses differ. */
  private static final Set<String> SHOWN_IF_GIVEN = Set.of("tie", "rank", "stamp");

  private final PolicyType type;
  private final Map<String, Integer> chosen;

  PolicySpec(PolicyType type, Map<String, Integer> chosen) {
    this.type = type;
    this.chosen = chosen;
  }

  /** A policy that is not in the registry and has no options, to run beside those that are. */
  public static PolicySpec unlisted(String name, Policy.Factory factory) {
    return new PolicySpec(
        new PolicyType(name, name, (frames, spec, future) -> factory.create(frames, future)),
        Map.of());
  }

  @Override
  public Policy create(Frames frames, NextUses future) {
    return type.maker.create(frames, this, future);
  }

  /** Whether the policy needs the whole string before it can start. */
  public boolean seesFuture() {
    return has(Trait.SEES_FUTURE);
  }

  public boolean has(Trait trait) {
    // With limited sight, ties and repeats decide what OPT keeps.
    return type.traits.contains(trait) && (trait == Trait.SEES_FUTURE || !hasLimitedSight());
  }

  /** Whether it is OPT with a limit on how far it looks ahead, and so not optimal. */
  public boolean hasLimitedSight() {
    return option(Opt.AHEAD) != Opt.AHEAD.standard();
  }

  /** The policy that students most often follow in its place, if there is one. */
  public Optional<PolicySpec> takenFor() {
    return type.takenFor.map(Policies::parse);
  }

  /** What the policy stores for each page with its standard options, such as "1 bit, 1 count". */
  public String pageState() {
    return type.pageState;
  }

  /** Whether it is LRU, whose faults at every size follow from stack distances. */
  public boolean isLru() {
    return name().equals(LinkedPolicy.LRU.name);
  }

  /** The name without options: "clock". */
  public String name() {
    return type.name;
  }

  /** The name and any options that differ from the standard ones: "clock:load=0". */
  public String id() {
    return name() + unusualOptions();
  }

  /** For a heading: "LRU", "Clock:load=0". */
  public String title() {
    return type.title + unusualOptions();
  }

  /** The title without options: "Clock". */
  public String shortTitle() {
    return (hasLimitedSight() ? "Limited " : "") + type.title;
  }

  /** The rule in a few sentences, with what each option means. */
  public String rule() {
    return rule(type.rule.apply(this), "Any tied page is right.", Set.of());
  }

  /** The rule for one choice from a given state, where loads and ticks are past. */
  public String ruleForOneVictim() {
    return rule(type.rule.apply(this), "Any tied page may go.", Set.of("load", "tick", "keep"));
  }

  /** Every rule that a whole run depends on, with ties settled as the engine settles them. */
  public String ruleWithTiesSettled() {
    return rule(type.fullRule.apply(this), "Of tied pages, the one loaded first goes.", Set.of());
  }

  /** Every rule that a whole run depends on, with ties left open. */
  public String ruleWithTiesOpen() {
    return rule(type.fullRule.apply(this), "", Set.of());
  }

  private String rule(String opening, String openTies, Set<String> unsaid) {
    return type.options.stream()
        .filter(option -> !unsaid.contains(option.name()))
        .map(
            option ->
                isTie(option) && !isGiven(option)
                    ? openTies
                    : option.meaning().apply(option(option)))
        .filter(meaning -> !meaning.isEmpty())
        .reduce(opening, (rule, more) -> rule + " " + more)
        .strip();
  }

  // By name, since the first use of a record's equals costs a launch 10 ms.
  private static boolean isTie(PolicyOption option) {
    return option.name().equals(Ranked.TIE.name());
  }

  boolean isGiven(PolicyOption option) {
    return chosen.containsKey(option.name());
  }

  int option(PolicyOption option) {
    return chosen.getOrDefault(option.name(), option.standard());
  }

  private String unusualOptions() {
    return type.options.stream()
        .filter(
            option ->
                option(option) != option.standard()
                    || (isGiven(option) && SHOWN_IF_GIVEN.contains(option.name())))
        .map(option -> ":" + option.name() + "=" + option.show(option(option)))
        .collect(Collectors.joining());
  }
}
