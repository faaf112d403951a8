package pagewalk.machine.rule;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The built-in values that a rule can read for a page. They occupy the first registers. */
enum Fact {
  LOADED(0),
  USED(1),
  USES(2),
  R(3),
  M(4),
  NOW(5);

  final int register;

  Fact(int register) {
    this.register = register;
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  static Optional<Fact> of(String word) {
    return Arrays.stream(values()).filter(fact -> fact.word().equals(word)).findFirst();
  }

  static List<String> words() {
    return Arrays.stream(values()).map(Fact::word).toList();
  }
}
