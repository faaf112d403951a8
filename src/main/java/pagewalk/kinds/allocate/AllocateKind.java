package pagewalk.kinds.allocate;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import pagewalk.input.json.Errors;
import pagewalk.input.json.Field;
import pagewalk.input.json.Node;
import pagewalk.kinds.common.Asks;
import pagewalk.kinds.common.Workload;
import pagewalk.machine.References;
import pagewalk.machine.StackDistances;
import pagewalk.puzzle.Limits;
import pagewalk.puzzle.Problem;
import pagewalk.puzzle.PuzzleKind;

/** Reads {@code allocate} puzzles. */
public final class AllocateKind implements PuzzleKind {
  private static final int MOST_PROCESSES = 4;
  private static final int MOST_ROUNDS = 40;

  @Override
  public String id() {
    return "allocate";
  }

  @Override
  public String summary() {
    return "share out the frames";
  }

  @Override
  public List<Field<?>> schema() {
    return AllocateFields.all();
  }

  @Override
  public Problem read(Node puzzle) {
    Node list = puzzle.field("processes");
    if (list.items().size() < 2 || list.items().size() > MOST_PROCESSES) {
      throw list.error("give from 2 to " + MOST_PROCESSES + " processes");
    }
    int window = puzzle.field("window").integer(1, Limits.REFERENCES);
    List<SimulatedProcess> processes = new ArrayList<>();
    Errors errors = new Errors();
    errors.checkEach(
        list.items(),
        node -> {
          node.allowFields(AllocateFields.PROCESS);
          String name = node.field("name").text().toUpperCase(Locale.ROOT);
          if (!name.matches("\\p{L}[\\p{L}\\p{N}]{0,7}")
              || processes.stream().anyMatch(other -> other.name().equals(name))) {
            throw node.field("name")
                .error("each process needs a name of its own, of up to 8 letters and digits");
          }
          References references =
              Workload.string(node.field("refs"), Optional.empty()).references();
          processes.add(
              new SimulatedProcess(name, references, window, StackDistances.of(references)));
          if (processes.get(processes.size() - 1).rounds() > MOST_ROUNDS) {
            throw node.field("refs")
                .error("this is more than " + MOST_ROUNDS + " rounds, the limit");
          }
        });
    int frames =
        errors.finish(() -> puzzle.field("frames").integer(list.items().size(), Limits.FRAMES));
    SharedMachine machine =
        new SharedMachine(
            List.copyOf(processes),
            frames,
            puzzle.optional("faultTime").map(time -> time.integer(1, 1000)).orElse(4),
            puzzle.flag("swap", true));
    if (!AllocationSolver.isSmallEnough(machine)) {
      throw list.error(
          "the best play is a search of every choice, and this puzzle has too many to search in a"
              + " second. Use fewer frames, processes or rounds");
    }
    return new AllocateProblem(
        machine,
        new AllocationSolver(machine),
        !Asks.read(puzzle, List.of("working-set"), Set.of()).isEmpty());
  }
}
