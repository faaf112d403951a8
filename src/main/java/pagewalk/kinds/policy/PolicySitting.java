package pagewalk.kinds.policy;

import java.util.Optional;
import java.util.Set;
import pagewalk.kinds.common.Narration;
import pagewalk.kinds.common.VictimMove;
import pagewalk.machine.Frames;
import pagewalk.machine.References;
import pagewalk.machine.Run;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.Sitting;
import pagewalk.puzzle.board.Board;
import pagewalk.text.Text;

/**
 * A policy in an exam: the victims, then the total. The run goes on from whichever page is named.
 */
final class PolicySitting implements Sitting {
  private final PolicyProblem problem;
  private final Run run;
  private boolean totalled;

  PolicySitting(PolicyProblem problem) {
    run = problem.run();
    // A sweep's counts and ages are nowhere else to be seen.
    boolean noted =
        !run.policy().verbs().isEmpty()
            && !problem.run().advance().after().notes().get(0).isEmpty();
    // These show the victim at one end. From an empty memory, the chart has all that they do.
    boolean namesVictim =
        Set.of(Bookkeeping.QUEUE, Bookkeeping.STACK, Bookkeeping.STAMPS)
                .contains(problem.bookkeeping())
            && run.memory().isEmpty();
    this.problem =
        new PolicyProblem(
            problem.workload(),
            problem.policy(),
            problem.opening(),
            noted ? Bookkeeping.TABLE : namesVictim ? Bookkeeping.NONE : problem.bookkeeping(),
            problem.asks(),
            true,
            problem.countsFirstLoads(),
            problem.unlike());
    playOn();
  }

  private void playOn() {
    while (!run.isOver() && !run.needsVictim()) {
      run.advance();
    }
  }

  @Override
  public Optional<Question> part() {
    if (run.isOver()) {
      return totalled
          ? Optional.empty()
          : Optional.of(new FaultTotalQuestion(run, problem.countsFirstLoads()).question());
    }
    int victim = run.policy().victim(run.incoming());
    return Optional.of(
        new Question(
            "At "
                + run.when(run.done() + 1)
                + ", page "
                + run.references().name(run.incoming())
                + " faults. Which page does "
                + problem.policy().shortTitle()
                + " evict?"
                + (run.state().queues().size() > 3 ? " " + problem.policy().rule() : ""),
            VictimMove.choices(run),
            0,
            this::judge,
            new Hints("", problem.policy().rule(), VictimMove.of(run, victim), why(victim))));
  }

  private String why(int frame) {
    return Text.sentences(
        run.policy().context(run.incoming()),
        "Page " + run.nameIn(frame) + " " + run.policy().reason(frame) + ".");
  }

  private Reply judge(String move) {
    int frame = VictimMove.frame(run, move);
    if (frame == Frames.NONE) {
      return VictimMove.unreadable(run, move, "");
    }
    return new WrongVictims(problem, run)
        .weigh(
            run.policy().allows(frame, run.incoming())
                ? Reply.right(why(frame))
                : Reply.mistake(""),
            frame);
  }

  @Override
  public Board board() {
    return new ReferenceBoard(problem, run).asking();
  }

  @Override
  public void record(String answer) {
    totalled = run.isOver();
    if (!totalled) {
      run.advance(VictimMove.frame(run, answer));
      playOn();
    }
  }

  @Override
  public Optional<String> task() {
    References references = run.references();
    PolicyTask task = new PolicyTask(problem);
    return Optional.of(
        task.opening()
            + ", on "
            + Narration.labels(references)
            + (references.hasWrites() ? " (w is a write). " : ". ")
            + task.rule()
            + " Give each victim, and the number of faults"
            + (problem.countsFirstLoads()
                ? ", first loads included."
                : ", leaving out first loads."));
  }
}
