package pagewalk.kinds.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import pagewalk.kinds.common.Cache;
import pagewalk.kinds.common.Narration;
import pagewalk.machine.Frames;
import pagewalk.machine.Run;
import pagewalk.machine.RunStep;
import pagewalk.machine.Visit;
import pagewalk.puzzle.Ending;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.PlayAids;
import pagewalk.puzzle.Position;
import pagewalk.puzzle.Prompt;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.Scene;
import pagewalk.puzzle.board.Board;

/** Clock by hand: set the bits at each reference, sweep the hand, write dirty victims back. */
final class ClockPosition implements Position {
  private final PolicyProblem problem;
  private final Run run;
  private final List<Scene> interlude = new ArrayList<>();
  private Sweep sweep;
  private int victim = Frames.NONE;
  private @Nullable ClockQuestion question;

  ClockPosition(PolicyProblem problem) {
    this.problem = problem;
    this.run = problem.run();
    this.sweep = Sweep.beginning(run);
    nextReference();
  }

  @Override
  public Optional<Prompt> prompt() {
    return Optional.ofNullable(question)
        .map(
            asked ->
                new Prompt(step(), problem.progress(step()), asked.text(), asked.choices(), 0));
  }

  @Override
  public Reply play(String move) {
    ClockQuestion asked = Objects.requireNonNull(question);
    Reply reply =
        asked instanceof SweepQuestion
            ? asked.judge(move)
            : new Question(asked.text(), asked.choices(), 0, asked::judge, asked.hints())
                .mark(move);
    if (!reply.moved()) {
      return reply;
    }
    interlude.clear();
    if (asked instanceof SweepQuestion swept) {
      sweepOn(swept.victim(move));
    } else if (asked instanceof BitsQuestion || !makeReference()) {
      nextReference();
    }
    return reply;
  }

  /** Where nothing is written, R depends only on whether the page was loaded or hit. */
  @Override
  public Optional<String> routineMove() {
    if (!(question instanceof BitsQuestion) || problem.hasWrites()) {
      return Optional.empty();
    }
    boolean fault = run.steps().get(run.done() - 1).fault();
    long earlier = run.steps().stream().filter(step -> step.fault() == fault).count() - 1;
    return PlayAids.isShownEnough(earlier) ? Optional.of(hints().move()) : Optional.empty();
  }

  private void sweepOn(int chosen) {
    victim = chosen;
    if (victim == Frames.NONE) {
      sweep = sweep.next();
      question = new SweepQuestion(problem, run, sweep);
      return;
    }
    while (!sweep.hasStopped()) {
      String caption = "Page " + run.nameIn(sweep.hand()) + " " + sweep.visit().why() + ".";
      sweep = sweep.next();
      show(caption, run.done());
    }
    if (problem.hasWrites()
        && problem.asks().contains(PolicyProblem.WRITE_BACK)
        && !sweep.has(Visit.Verb.SCHEDULE, victim)) {
      question = new WriteBackQuestion(run, sweep.memory().get(victim));
    } else if (!makeReference()) {
      nextReference();
    }
  }

  /** Plays on until there is something to ask. */
  private void nextReference() {
    question = null;
    while (!run.isOver()) {
      if (run.needsVictim()) {
        question = new SweepQuestion(problem, run, sweep);
        return;
      }
      if (makeReference()) {
        return;
      }
    }
  }

  /** Lets the engine make the reference, and says whether the player must now set its bits. */
  private boolean makeReference() {
    RunStep step = run.advance(victim);
    sweep = Sweep.beginning(run);
    if (problem.asks().contains(PolicyProblem.BITS)) {
      question = new BitsQuestion(run, problem.hasWrites());
      return true;
    }
    show(
        Narration.caption(run, step, Cache.MEMORY)
            + (run.ticksAfter(run.done()) ? " The timer ticks." : ""),
        run.done() - 1);
    return false;
  }

  private void show(String caption, int index) {
    ClockBoard face = new ClockBoard(problem, run, run.done(), index, sweep);
    interlude.add(new Scene(caption, () -> face.board(ClockBoard.Asking.NOTHING)));
  }

  private int step() {
    return question == null || question instanceof BitsQuestion ? run.done() : run.done() + 1;
  }

  @Override
  public Board board() {
    // Bits are asked for as they are before any tick.
    Sweep shown =
        question instanceof BitsQuestion
            ? new Sweep(run.steps().get(run.done() - 1).beforeTick(), List.of(), 0)
            : sweep;
    return new ClockBoard(problem, run, run.done(), step() - 1, shown)
        .board(question == null ? ClockBoard.Asking.NOTHING : question.about());
  }

  @Override
  public List<Scene> interlude() {
    return List.copyOf(interlude);
  }

  @Override
  public Hints hints() {
    return Objects.requireNonNull(question).hints();
  }

  @Override
  public Ending ending() {
    return problem.ending(run);
  }

  @Override
  public Optional<IntFunction<Board>> replay(String mistake) {
    return new WrongVictims(problem, run).replay(mistake);
  }
}
