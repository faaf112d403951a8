package pagewalk.kinds.kernel;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pagewalk.kinds.common.WholeAnswer;
import pagewalk.puzzle.Exercise;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Prompt;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.QuestionList;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Panel;
import pagewalk.text.Text;

/**
 * A {@code kernel} puzzle as an exam question: from the opening state, with LRU choosing the
 * victims.
 */
final class KernelSitting {
  private static final List<String> REMEDIES =
      List.of("nothing", "kill", "load", "copy", "map", "reclaim", "allow");

  private KernelSitting() {}

  static Exercise of(Scenario scenario) {
    Kernel kernel = new Kernel(scenario);
    CorrectHandler handler = new CorrectHandler(kernel);
    Instruction last = scenario.script().get(scenario.script().size() - 1);
    String remedy = REMEDIES.get(0);
    String why = "It goes ahead with no trap.";
    while (!kernel.isOver()) {
      if (!kernel.isTrapped()) {
        kernel.attempt();
        continue;
      }
      if (kernel.index() == scenario.script().size() - 1
          && kernel.marks(kernel.index()).isEmpty()) {
        remedy = Text.id(kernel.trap().need());
        why = ActionChecker.situation(kernel);
      }
      kernel.apply(handler.forcedAction().orElseGet(() -> VictimPolicy.lru().apply(kernel)));
    }
    KernelBoard view = new KernelBoard(new Kernel(scenario));
    List<String> steps =
        IntStream.range(0, scenario.script().size())
            .mapToObj(
                step -> "Step " + (step + 1) + ": " + scenario.script().get(step).words() + ".")
            .toList();
    Board board =
        Board.of(
            new ExamGivens(scenario, false).panel(),
            new Panel.Timeline(
                "The steps", view.accessLegend(), view.headings(), List.of(), -1, steps));
    return new QuestionList(
        List.of(faults(kernel), remedy(scenario, last, remedy, why)), part -> board);
  }

  private static Question faults(Kernel end) {
    String steps =
        IntStream.range(0, end.index())
            .filter(step -> end.marks(step).contains("F"))
            .mapToObj(step -> String.valueOf(step + 1))
            .collect(Collectors.joining(", "));
    String working =
        end.faults() == 0
            ? "No step needs a frame filled."
            : "Frames are filled at " + (steps.contains(",") ? "steps " : "step ") + steps + ".";
    return WholeAnswer.question(
        "In all the steps, how many times is a page read in, zeroed or copied?",
        "Type a number.",
        said -> said == end.faults() ? Reply.right(working) : Reply.mistake(""),
        new Hints("", "", String.valueOf(end.faults()), working));
  }

  /** The remedies that this machine has any use for. */
  private static List<Prompt.Choice> choices(Scenario scenario) {
    return Stream.of(
            new Prompt.Choice("nothing", "nothing"),
            new Prompt.Choice("kill it", "kill"),
            new Prompt.Choice("load into a frame", "load"),
            scenario.hasCopyOnWrite() ? new Prompt.Choice("copy the page", "copy") : null,
            scenario.hasSharing() ? new Prompt.Choice("map a frame that has it", "map") : null,
            scenario.pool().isPresent()
                ? new Prompt.Choice("reclaim from the pool", "reclaim")
                : null,
            scenario.hasCopyOnWrite() || scenario.emulated()
                ? new Prompt.Choice("allow the access", "allow")
                : null)
        .filter(Objects::nonNull)
        .toList();
  }

  private static Question remedy(Scenario scenario, Instruction last, String right, String why) {
    return new Question(
        "At the last step " + last.words() + ". What does that first need from the handler?",
        choices(scenario),
        0,
        move ->
            !REMEDIES.contains(move.split(" ", 2)[0])
                ? Reply.unreadable(
                    "Leave out any victim and the chores. Type "
                        + Text.list(
                            choices(scenario).stream().map(Prompt.Choice::move).toList(), "or")
                        + ".")
                : move.startsWith(right) ? Reply.right(why) : Reply.mistake(""),
        new Hints("", "", right, why));
  }
}
