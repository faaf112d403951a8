package pagewalk.game.assign;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import pagewalk.puzzle.Marks;
import pagewalk.text.Text;

/** A student's marks as shown to them at one moment. Quiz marks are hidden until it closes. */
public record WorkStatus(StudentMarks marks, Instant now, ZoneId zone) {
  public Work work() {
    return marks.work();
  }

  public Assignment assignment() {
    return work().assignment();
  }

  public boolean isHeld() {
    return assignment().isQuiz() && !assignment().isReleased(now);
  }

  /** Whether a counted attempt at this puzzle has ended. */
  public boolean isFinished(String puzzle) {
    return marks.finished(puzzle, now).isPresent();
  }

  public boolean isInPlay(String puzzle) {
    return assignment().isQuiz()
        ? work().isTakingQuiz(now)
        : work().lastAttempt(puzzle).filter(last -> last.finished().isEmpty()).isPresent();
  }

  /** Whether the student may begin a further attempt at this puzzle. */
  public boolean canRestart(String puzzle) {
    return !assignment().isQuiz() && work().allows(attemptsUsed(puzzle) + 1);
  }

  private int attemptsUsed(String puzzle) {
    return work().lastAttempt(puzzle).map(CountedAttempt::number).orElse(0);
  }

  /** Returns the fraction of the assignment's marks earned, or 0 while they are hidden. */
  public double share() {
    return isHeld() ? 0 : marks.total().shareOf(assignment().outOf());
  }

  /** Returns the total, such as "2/12", or "-/40" while the marks are hidden. */
  public String fraction() {
    return (isHeld() ? "-" : marks.total()) + "/" + assignment().outOf();
  }

  private boolean hasMarks(String puzzle) {
    return !isHeld() && (attemptsUsed(puzzle) > 0 || (assignment().isQuiz() && marks.isRecorded()));
  }

  /** Returns "2/3 marks", "0/3 marks, 3 late", or "-/3 marks" if there are none to show. */
  public String fraction(String puzzle) {
    Marks late = marks.late(puzzle);
    String earned = hasMarks(puzzle) ? marks.marks(puzzle).toString() : "-";
    String fraction = earned + "/" + marks.outOf(puzzle) + " marks";
    return late.equals(Marks.ZERO) ? fraction : fraction + ", " + late + " late";
  }

  /** Returns a puzzle's marks in words, for a screen reader. */
  public String describe(String puzzle) {
    return hasMarks(puzzle)
        ? marks.describe(puzzle)
        : isFinished(puzzle) ? "not yet marked" : "not finished";
  }

  /** The marks for the whole assignment, in words. */
  public String describe() {
    return isHeld() ? "not yet marked" : marks.describe();
  }

  /** Returns lines on the due date, the marks or the quiz's terms, and any mark changes. */
  public List<String> summary() {
    return assignment().terms().withdrawn()
        ? List.of("Withdrawn.")
        : Stream.concat(Stream.of(standing()), changes().stream()).toList();
  }

  private String standing() {
    String due = "Due " + Deadlines.show(work().due(), zone) + ".";
    if (!isHeld()) {
      return Text.sentences(
          due, marks.describe() + (now.isBefore(work().due()) ? " so far." : "."));
    }
    return isFinished(Quiz.ID)
        ? "Your sitting is over. Marks come on %s."
            .formatted(Deadlines.show(assignment().terms().closes(), zone))
        : "%s One sitting of %s.".formatted(due, Text.count(work().window().minutes(), "minute"));
  }

  /** A sentence for each time that the teacher has changed this student's marks, oldest first. */
  public List<String> changes() {
    List<String> told = new ArrayList<>();
    for (Corrections.Change change : assignment().corrections().changes()) {
      Corrections.Difference own = change.students().get(work().student());
      if (own != null) {
        String effect = isHeld() ? "" : ": " + own.before() + " became " + own.after();
        String when = Deadlines.show(change.at(), zone);
        told.add("On %s your teacher %s%s.".formatted(when, change.what(), effect));
      }
    }
    return told;
  }

  /** Returns the last attempt's marks as text, which is shown instead of its stars. */
  public String earned(String puzzle) {
    return isHeld()
        ? "marks to come"
        : work().lastAttempt(puzzle).map(marks::describe).orElse("no marks yet");
  }

  /** Describes a puzzle's gradebook marks, the attempts left, and the latest mark change. */
  public String explain(String puzzle) {
    String changes = changes().stream().reduce("", (earlier, later) -> later);
    if (assignment().isQuiz() || attemptsUsed(puzzle) == 0) {
      return changes;
    }
    int left = Math.max(0, assignment().terms().attempts() - attemptsUsed(puzzle));
    String attempts = left == 0 ? "No attempt is left." : Text.count(left, "attempt") + " left.";
    String recorded = "For this puzzle, the gradebook has %s.".formatted(describe(puzzle));
    return Text.sentences(recorded, assignment().terms().attempts() == 0 ? "" : attempts, changes);
  }
}
