package pagewalk.machine.rule;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pagewalk.EditDistance;
import pagewalk.text.expression.Lexeme;

/** The names in a rule that is being read, and the registers that hold their values. */
final class Names {
  static final List<String> KEYWORDS =
      List.of("evict", "lowest", "highest", "on", "tick", "min", "max");

  /** What people call the facts before they learn their names. */
  private static final Map<String, String> OTHER_NAMES =
      Map.ofEntries(
          Map.entry("referenced", "r"),
          Map.entry("ref", "r"),
          Map.entry("accessed", "r"),
          Map.entry("dirty", "m"),
          Map.entry("modified", "m"),
          Map.entry("count", "uses"),
          Map.entry("frequency", "uses"),
          Map.entry("hits", "uses"),
          Map.entry("last", "used"),
          Map.entry("lastused", "used"),
          Map.entry("last_used", "used"),
          Map.entry("time", "now"),
          Map.entry("step", "now"),
          Map.entry("load", "loaded"));

  private final Map<String, Lexeme> firstUses = new LinkedHashMap<>();
  private final List<String> variables = new ArrayList<>();
  private final Set<String> assigned = new LinkedHashSet<>();

  /** The variables' registers follow the facts'. */
  static int variableRegister(int index) {
    return Fact.NOW.register + 1 + index;
  }

  /** The register of a name that is read. */
  int read(Lexeme name) {
    firstUses.putIfAbsent(name.text(), name);
    Optional<Fact> fact = Fact.of(name.text());
    if (fact.isPresent()) {
      return fact.get().register;
    }
    if (!variables.contains(name.text())) {
      if (variables.size() == Rule.MAX_VARIABLES) {
        throw name.error(
            "the rule has more than the limit of " + Rule.MAX_VARIABLES + " variables");
      }
      variables.add(name.text());
    }
    return variableRegister(variables.indexOf(name.text()));
  }

  /** The register of a name that is assigned. */
  int assign(Lexeme name) {
    if (Fact.of(name.text()).filter(fact -> fact != Fact.R).isPresent()) {
      throw name.error(name.quoted() + " cannot be assigned. Only r and your own variables can");
    }
    assigned.add(name.text());
    return read(name);
  }

  void requireAllAssigned() {
    for (Lexeme name : firstUses.values()) {
      if (variables.contains(name.text()) && !assigned.contains(name.text())) {
        List<String> known = Stream.concat(assigned.stream(), Fact.words().stream()).toList();
        throw name.error(
            name.quoted()
                + " is read but never assigned"
                + Optional.ofNullable(OTHER_NAMES.get(name.text()))
                    .or(() -> nearest(name.text(), known))
                    .or(
                        () ->
                            variables.stream()
                                .filter(assigned::contains)
                                .filter(own -> own.length() + name.text().length() <= 3)
                                .findFirst())
                    .map(Names::suggestion)
                    .orElse(". Set it in a hook, or use loaded, used, uses, r, m or now"));
      }
    }
  }

  static String suggestion(String meant) {
    return ": did you mean '" + meant + "'?";
  }

  /** The known word that is at most two typing errors away. */
  static Optional<String> nearest(String word, List<String> known) {
    int edits = Math.min(2, (word.length() + 1) / 3);
    return known.stream()
        .filter(
            each ->
                word.length() <= 40
                    && each.length() <= 40
                    && EditDistance.between(word, each) <= edits)
        .min(Comparator.comparingInt(each -> EditDistance.between(word, each)));
  }

  List<String> variables() {
    return List.copyOf(variables);
  }

  /** The first use of each fact, in the order of the text. */
  List<Lexeme> facts() {
    return firstUses.values().stream().filter(name -> !variables.contains(name.text())).toList();
  }
}
