package pagewalk.kinds.kernel;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import pagewalk.input.json.Field;
import pagewalk.input.json.Node;
import pagewalk.kinds.common.Asks;
import pagewalk.puzzle.Problem;
import pagewalk.puzzle.PuzzleKind;

/** Reads {@code kernel} puzzles. */
public final class KernelKind implements PuzzleKind {
  @Override
  public String id() {
    return "kernel";
  }

  @Override
  public String summary() {
    return "handle the faults";
  }

  @Override
  public List<Field<?>> schema() {
    return KernelFields.all();
  }

  @Override
  public Problem read(Node puzzle) {
    Scenario scenario = new ScenarioReader(puzzle).read();
    VictimSolver solver =
        VictimSolver.of(scenario)
            .orElseThrow(
                () ->
                    puzzle
                        .field("run")
                        .error(
                            "OPT is a search of every choice, and this puzzle has too many to"
                                + " search in a second. Use fewer frames, pages or steps"));
    Set<String> asks = Asks.read(puzzle, List.of("traps", "chores"), Set.of("traps", "chores"));
    Set<Action.Verb> shown =
        puzzle.items("shown").stream()
            .map(
                routineMove ->
                    Objects.requireNonNull(
                        Action.CHORES.get(routineMove.oneOf(Action.choreNames()))))
            .collect(Collectors.toUnmodifiableSet());
    return new KernelProblem(
        scenario,
        solver,
        !asks.isEmpty(),
        asks.contains("chores"),
        shown,
        puzzle.flag("stepwise", false));
  }

  /**
   * The right answers to a puzzle as a stepwise exam question, found without the search for OPT.
   */
  public static List<String> stepwiseAnswers(Node puzzle) {
    return StepwiseSitting.key(new ScenarioReader(puzzle).read());
  }
}
