package pagewalk.kinds.question.calc;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pagewalk.text.Resources;

/**
 * A line of a resource such as {@code relations.txt}: {@code [CONDITION] KEYWORD HEAD: TEXT}, or
 * the same with an equals sign for the colon.
 *
 * @param condition clauses that must all hold, each a list of terms of which one must hold
 * @param rest all that follows the keyword
 */
record Directive(boolean indented, List<List<String>> condition, String keyword, String rest) {
  static List<Directive> read(String resource) {
    return Pattern.compile("(?m)^( *)(?:\\[(.*?)] )?(\\w+) (.*)")
        .matcher(Resources.text(resource))
        .results()
        .map(
            line ->
                new Directive(
                    !line.group(1).isEmpty(),
                    condition(line.group(2)),
                    line.group(3),
                    line.group(4)))
        .toList();
  }

  static List<List<String>> condition(@Nullable String text) {
    return Stream.ofNullable(text)
        .flatMap(all -> Stream.of(all.split(" ")))
        .map(clause -> List.of(clause.split("\\|")))
        .toList();
  }

  static boolean holds(List<List<String>> condition, Predicate<String> fact) {
    return condition.stream()
        .allMatch(
            clause ->
                clause.stream()
                    .anyMatch(
                        term ->
                            term.startsWith("!")
                                ? !fact.test(term.substring(1))
                                : fact.test(term)));
  }

  private int split() {
    int colon = rest.indexOf(": ");
    int equals = rest.indexOf(" = ");
    return equals >= 0 && (colon < 0 || equals < colon)
        ? equals
        : colon >= 0 ? colon : rest.length();
  }

  String head() {
    return rest.substring(0, split());
  }

  String text() {
    return rest.substring(Math.min(rest.length(), split() + 2)).strip();
  }

  /** Returns the first word of HEAD. */
  String name() {
    return head().split(" ", 2)[0];
  }

  /** Returns HEAD without its first word. */
  String argument() {
    return head().substring(name().length()).strip();
  }
}
