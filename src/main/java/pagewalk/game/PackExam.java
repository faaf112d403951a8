package pagewalk.game;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.function.Consumer;
import pagewalk.pack.ExamPlan;
import pagewalk.pack.exam.Exam;
import pagewalk.puzzle.Exercise;
import pagewalk.puzzle.Puzzle;
import pagewalk.puzzle.course.Conventions;
import pagewalk.text.InputException;

/** Makes an exam of a teacher's pack. */
public final class PackExam {
  private PackExam() {}

  /**
   * An exam of a pack's own puzzles, up to so many. {@code warn} is told of those that have no exam
   * form.
   *
   * @throws InputException if none has
   */
  public static ExamPlan of(
      List<Puzzle> puzzles, int most, Conventions conventions, Consumer<String> warn) {
    List<Puzzle> set = puzzles.stream().filter(PackExam::hasExamForm).toList();
    List<String> left =
        puzzles.stream().filter(each -> !set.contains(each)).map(Puzzle::id).toList();
    if (set.isEmpty()) {
      throw new InputException(
          "no puzzle of this pack can be an exam question. Those that are played freely against OPT"
              + " have no one answer to mark.");
    }
    if (!left.isEmpty()) {
      warn.accept("left out, having no exam form: " + String.join(", ", left));
    }
    List<JsonObject> chosen = set.stream().limit(most).map(Puzzle::json).toList();
    return ExamPlan.of(chosen, chosen.size() * Exam.MINUTES_A_QUESTION, conventions);
  }

  public static boolean hasExamForm(Puzzle puzzle) {
    return puzzle.problem().examForm().flatMap(Exercise::question).isPresent();
  }
}
