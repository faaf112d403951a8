package pagewalk.kinds.allocate;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import pagewalk.puzzle.Appraisal;
import pagewalk.puzzle.Flaw;
import pagewalk.puzzle.Position;
import pagewalk.puzzle.Problem;
import pagewalk.puzzle.Solution;
import pagewalk.text.Text;

/** An {@code allocate} problem. */
record AllocateProblem(SharedMachine machine, AllocationSolver solver, boolean asksWorkingSets)
    implements Problem {
  @Override
  public Position start() {
    return new AllocatePosition(this);
  }

  @Override
  public List<String> rules() {
    return List.of(
        "'give' a process a spare frame, or 'steal' one from it"
            + (machine.swaps() ? "; 'swap' it out or in" : "")
            + "; then 'run' a round. Or set every share and run in one move, as in '"
            + machine.words(machine.equalShares(machine.start()))
            + "'. 'run on' keeps running until a process finishes or its pages change."
            + (machine.swaps()
                ? " A process with no frames is swapped out: it makes no progress, and comes back"
                    + " with no pages."
                : ""),
        "Each process makes its next "
            + machine.processes().get(0).roundLength()
            + " references, and replaces its own pages by LRU. A reference takes 1 unit of the CPU,"
            + " and a fault "
            + machine.faultTime()
            + " of the one disk. A round lasts as long as the CPU's work, the disk's, or the"
            + " slowest process on its own, whichever is longest.",
        "Three stars: finish within 5 % of the least time possible. Two: no slower than any rival."
            + " One: no slower than the worst.");
  }

  @Override
  public Appraisal appraise(Solution solution) {
    int best = solver.least(machine.start());
    Map<String, List<Round>> rivals = new RivalAllocators(machine).all();
    Appraisal scores =
        new Appraisal(
            "best "
                + best
                + rivals.entrySet().stream()
                    .map(rival -> ", " + rival.getKey() + " " + Round.time(rival.getValue()))
                    .collect(Collectors.joining()),
            List.of());
    return AllocateDebrief.isNearEnough(
            Round.time(new RivalAllocators(machine).playing(machine::equalShares)), best)
        ? scores.only(
            Flaw.EASY,
            "processes",
            "equal shares already earn three stars. Give the processes needs that differ")
        : scores;
  }

  @Override
  public String extent() {
    return Text.count(
        machine.processes().stream().mapToInt(SimulatedProcess::rounds).max().orElseThrow(),
        "round");
  }
}
