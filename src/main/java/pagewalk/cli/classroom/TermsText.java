package pagewalk.cli.classroom;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pagewalk.game.assign.Assignment;
import pagewalk.game.assign.Corrections;
import pagewalk.game.assign.Deadlines;
import pagewalk.game.assign.Terms;
import pagewalk.text.Text;

/** An assignment's terms, and the changes to its marks, as {@code assign} lists them. */
final class TermsText {
  private TermsText() {}

  static List<String> describe(Assignment assignment) {
    Terms terms = assignment.terms();
    String tries =
        terms.attempts() == 0
            ? "any number of attempts"
            : Text.count(terms.attempts(), "attempt") + " at each";
    String how = assignment.isQuiz() ? "a quiz of " + Text.count(terms.minutes(), "minute") : tries;
    String size =
        Text.count(assignment.worth().size(), "puzzle") + ", " + assignment.outOf().counted();
    List<String> lines = new ArrayList<>();
    lines.add(
        "%s: %s, %s.%s"
            .formatted(assignment.id(), size, how, terms.withdrawn() ? " Withdrawn." : ""));
    Instant opens = terms.opens().equals(Instant.EPOCH) ? null : terms.opens();
    addTimes(lines, "  ", new Terms.Times(opens, terms.due(), null));
    terms.groups().forEach((name, own) -> addTimes(lines, "  for group " + name + ", ", own));
    terms
        .students()
        .forEach((name, own) -> addTimes(lines, "  for " + name + ", ", beyond(terms, own)));
    for (Corrections.Change change : assignment.corrections().changes()) {
      lines.add(
          describe(change, "marks changed for " + Text.count(change.students().size(), "student")));
    }
    return lines;
  }

  static String describe(Corrections.Change change, String effect) {
    return "  on %s you %s: %s".formatted(Deadlines.show(change.at()), change.what(), effect);
  }

  /** Drops any of a student's own times that are no longer more generous than the class's. */
  private static Terms.Times beyond(Terms terms, Terms.Times own) {
    boolean grouped = !terms.groups().isEmpty();
    boolean later = own.due() != null && (grouped || own.due().isAfter(terms.due()));
    boolean longer =
        own.minutes() != null
            && terms.minutes() > 0
            && (grouped || own.minutes() > terms.minutes());
    return new Terms.Times(own.opens(), later ? own.due() : null, longer ? own.minutes() : null);
  }

  private static void addTimes(List<String> lines, String whose, Terms.Times times) {
    String start = Text.clean(whose);
    Optional.ofNullable(times.opens())
        .ifPresent(at -> lines.add(start + "opens " + Deadlines.show(at)));
    Optional.ofNullable(times.due())
        .ifPresent(at -> lines.add(start + "due " + Deadlines.show(at)));
    if (times.minutes() != null) {
      lines.add(start + Text.count(times.minutes(), "minute") + " in all");
    }
  }
}
