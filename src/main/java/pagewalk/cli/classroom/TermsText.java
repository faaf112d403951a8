package pagewalk.cli.classroom;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import pagewalk.game.assign.Assignment;
import pagewalk.game.assign.Deadlines;
import pagewalk.game.assign.Terms;
import pagewalk.text.Text;

/** An assignment's terms, as {@code assign} lists them. */
final class TermsText {
  private TermsText() {}

  static List<String> describe(Assignment assignment) {
    Terms terms = assignment.terms();
    String how =
        assignment.isQuiz()
            ? "a quiz of " + Text.count(terms.minutes(), "minute")
            : terms.attempts() == 0
                ? "any number of attempts"
                : Text.count(terms.attempts(), "attempt") + " at each";
    List<String> lines = new ArrayList<>();
    lines.add(
        "%s: %s, %s, %s.%s"
            .formatted(
                assignment.id(),
                Text.count(assignment.worth().size(), "puzzle"),
                assignment.outOf().counted(),
                how,
                terms.withdrawn() ? " Withdrawn." : ""));
    Instant opens = terms.opens().equals(Instant.EPOCH) ? null : terms.opens();
    times("  ", new Terms.Times(opens, terms.due(), null)).forEach(lines::add);
    terms
        .groups()
        .forEach(
            (group, own) ->
                times("  for group " + Text.clean(group) + ", ", own).forEach(lines::add));
    terms
        .students()
        .forEach(
            (student, own) ->
                times("  for " + student + ", ", beyond(terms, own)).forEach(lines::add));
    MarkChanges.history(assignment).forEach(change -> lines.add("  " + change));
    return lines;
  }

  /** The class's times hold for a student whose own are no longer better. */
  private static Terms.Times beyond(Terms terms, Terms.Times own) {
    boolean grouped = !terms.groups().isEmpty();
    return new Terms.Times(
        own.opens(),
        own.due() != null && (grouped || own.due().isAfter(terms.due())) ? own.due() : null,
        own.minutes() != null && terms.minutes() > 0 && (grouped || own.minutes() > terms.minutes())
            ? own.minutes()
            : null);
  }

  private static Stream<String> times(String whose, Terms.Times times) {
    ZoneId zone = ZoneId.systemDefault();
    return Stream.of(
            Stream.ofNullable(times.opens()).map(opens -> "opens " + Deadlines.show(opens, zone)),
            Stream.ofNullable(times.due()).map(due -> "due " + Deadlines.show(due, zone)),
            Stream.ofNullable(times.minutes())
                .map(minutes -> Text.count(minutes, "minute") + " in all"))
        .flatMap(lines -> lines.map(whose::concat));
  }
}
