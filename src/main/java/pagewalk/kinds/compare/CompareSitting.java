package pagewalk.kinds.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pagewalk.input.quantity.Notation;
import pagewalk.kinds.common.Narration;
import pagewalk.kinds.common.TwoRuns;
import pagewalk.kinds.common.WholeAnswer;
import pagewalk.machine.References;
import pagewalk.machine.Run;
import pagewalk.puzzle.Diagnosis;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.Sitting;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.puzzle.mistake.ReplacementMistake;
import pagewalk.text.Text;

/** A comparison in an exam: the faults in each memory, and what they show. */
final class CompareSitting implements Sitting {
  private static final String ANOMALY = "Belady's anomaly is more faults with more frames.";
  private final CompareProblem problem;
  private final TwoRuns runs;
  private final List<String> answers = new ArrayList<>();

  CompareSitting(CompareProblem problem) {
    this.problem = problem;
    runs = problem.runs();
  }

  @Override
  public Optional<Question> part() {
    return switch (answers.size()) {
      case 0 -> Optional.of(total(runs.first()));
      case 1 -> Optional.of(total(runs.second()));
      case 2 ->
          Optional.of(
              anomaly(said(0), said(1))
                  .orRight(anomaly(runs.first().faults(), runs.second().faults())));
      case 3 -> problem.asks().contains("subset") ? Optional.of(subset()) : Optional.empty();
      default -> Optional.empty();
    };
  }

  /** Paper has no buttons, so the text says that there may be no such step. */
  private Question subset() {
    Question asked = new CompareQuestions(problem, runs).subset();
    return new Question(
        asked.text() + " It may be 'never'.",
        asked.choices(),
        asked.radix(),
        asked.judge(),
        asked.hints());
  }

  private long said(int part) {
    return WholeAnswer.find(answers.get(part), Notation.COUNT).orElse(0);
  }

  private Question total(Run run) {
    String why =
        "It faults at steps "
            + Text.list(
                run.steps().stream()
                    .filter(step -> step.fault())
                    .map(step -> String.valueOf(step.number()))
                    .toList(),
                "and")
            + ".";
    String rule = "Every reference to a page that is not in memory is a fault.";
    return WholeAnswer.question(
        "How many faults does "
            + problem.policy().shortTitle()
            + " make with "
            + Text.count(run.frames().count(), "frame")
            + "?",
        "Type the number of faults.",
        said ->
            said == run.faults()
                ? Reply.right(why)
                : Diagnosis.diagnose(
                    said == run.evictions().size()
                        ? List.of(
                            ReplacementMistake.FIRST_LOADS_UNCOUNTED.because(
                                "That leaves out the first loads."))
                        : List.of(),
                    rule),
        new Hints(
            "On paper, list the frames under each reference.",
            rule,
            String.valueOf(run.faults()),
            why));
  }

  private static Question anomaly(long small, long large) {
    String right = large > small ? "yes" : "no";
    String why =
        "The larger memory makes "
            + Text.count(large, "fault")
            + ", and the smaller "
            + small
            + ". "
            + ANOMALY;
    return new Question(
        "Is that Belady's anomaly?",
        Question.buttons("yes", "no"),
        0,
        move ->
            !move.matches("yes|y|no|n")
                ? Reply.unreadable("Type 'yes' or 'no'.")
                : right.startsWith(move) ? Reply.right(why) : Reply.mistake(why),
        new Hints("Compare the two totals.", ANOMALY, right, why));
  }

  @Override
  public Board board() {
    References references = problem.references();
    List<Cell> given =
        new ArrayList<>(
            List.of(
                Cell.of("References: " + Narration.labels(references), Role.STRONG),
                Cell.of(
                    "Frames start empty, and first loads count. The first reference is step 1.")));
    // OPT's ties change no total, but they do change what each memory holds.
    if (!problem.policy().id().matches("fifo|lru")) {
      given.add(
          Cell.of(problem.policy().shortTitle() + ": " + problem.policy().ruleWithTiesSettled()));
    }
    Panel panel = new Panel.Prose("Given", given);
    return answers.isEmpty()
        ? Board.of(panel)
        : Board.of(
            panel,
            new Panel.Prose(OWN_ANSWERS, List.of(Cell.of(String.join(", ", answers), Role.QUIET))));
  }

  @Override
  public void record(String answer) {
    answers.add(answer);
  }
}
