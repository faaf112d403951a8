package pagewalk.kinds.policy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import pagewalk.input.refs.PageName;
import pagewalk.kinds.common.Cache;
import pagewalk.kinds.common.Narration;
import pagewalk.kinds.common.VictimMove;
import pagewalk.machine.Frames;
import pagewalk.machine.References;
import pagewalk.machine.Run;
import pagewalk.machine.RunStep;
import pagewalk.puzzle.Ending;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Position;
import pagewalk.puzzle.Prompt;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.Scene;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.mistake.Prediction;
import pagewalk.puzzle.mistake.ReplacementMistake;
import pagewalk.puzzle.mistake.SystemMistake;
import pagewalk.text.Text;

/** A policy with no sweep, by hand: each reference is a hit, a load or an eviction. */
final class ReferencePosition implements Position {
  private static final String MOVES = "The moves are 'hit', 'load' and 'evict PAGE'.";

  private final PolicyProblem problem;
  private final References references;
  private final Run run;
  private final ReferenceBoard boards;
  private final Deque<TickQuestions.Part> tick = new ArrayDeque<>();
  private final List<Scene> interlude = new ArrayList<>();
  private boolean totalDue;

  ReferencePosition(PolicyProblem problem) {
    this.problem = problem;
    this.references = problem.workload().references();
    this.run = problem.run();
    this.boards = new ReferenceBoard(problem, run);
    this.totalDue = problem.asks().contains(PolicyProblem.TOTAL);
    playOn();
  }

  private void playOn() {
    while (problem.isAutomatic() && tick.isEmpty() && !run.isOver() && !run.needsVictim()) {
      RunStep step = advance(Frames.NONE);
      interlude.add(
          new Scene(
              Narration.caption(run, step, Cache.MEMORY),
              () -> boards.after(step.number(), step.beforeTick())));
    }
  }

  private RunStep advance(int victim) {
    RunStep step = run.advance(victim);
    if (run.ticksAfter(step.number()) && problem.asks().contains(PolicyProblem.TICK)) {
      tick.addAll(new TickQuestions(run, step).parts(step.number() == run.policy().tick()));
    }
    return step;
  }

  @Override
  public Optional<Prompt> prompt() {
    if (!tick.isEmpty()) {
      return Optional.of(
          tick.getFirst().question().prompt(run.done(), problem.progress(run.done())));
    }
    if (run.isOver()) {
      return totalDue ? Optional.of(total().prompt()) : Optional.empty();
    }
    boolean full = run.frames().isFull();
    List<Prompt.Choice> choices =
        new ArrayList<>(problem.isAutomatic() ? List.of() : Question.buttons("hit"));
    choices.addAll(full ? VictimMove.choices(run) : List.of(Prompt.Choice.of("load")));
    int step = run.done() + 1;
    String text =
        "Page "
            + incoming()
            + (references.isWrite(run.done()) ? " is written." : " is read.")
            + (problem.isAutomatic() ? " It faults, so " : " Is it a hit, or ")
            + (full
                ? "which page does " + problem.policy().shortTitle() + " evict?"
                : "does it load into a free frame?");
    return Optional.of(new Prompt(step, problem.progress(step), text, choices, 0));
  }

  @Override
  public Reply play(String move) {
    if (!tick.isEmpty()) {
      Reply reply = tick.getFirst().question().judge().apply(move);
      if (reply.moved()) {
        tick.removeFirst();
        interlude.clear();
        playOn();
      }
      return reply;
    }
    if (run.isOver()) {
      Reply reply = total().question().judge().apply(move);
      totalDue = !reply.moved();
      interlude.clear();
      return reply;
    }
    // Where only victims are asked for, a letter can only be a page.
    if (problem.isAutomatic() && VictimMove.frame(run, move) != Frames.NONE) {
      return evict(move);
    }
    return VictimMove.ambiguity(run, move, "hit", "load", "fault").orElseGet(() -> playVerb(move));
  }

  private Reply playVerb(String move) {
    return switch (verb(move)) {
      case "hit", "h" -> run.isHit() ? accept(Frames.NONE) : wrongKind(true, false);
      case "load", "l" ->
          run.isHit() || run.needsVictim() ? wrongKind(false, false) : accept(Frames.NONE);
      case "fault", "miss", "f" ->
          run.needsVictim()
              ? Reply.unreadable("It is a fault. Now name the page that goes.")
              : play("load");
      default -> evict(move);
    };
  }

  /** The move without the incoming page's name, which players add as in "hit 3". */
  private String verb(String move) {
    int space = move.indexOf(' ');
    return space > 0 && PageName.of(move.substring(space)).equals(incoming())
        ? move.substring(0, space)
        : move;
  }

  private Reply evict(String move) {
    int frame = VictimMove.frame(run, move);
    // The incoming page's bare name is more likely an echo of the question than a choice.
    if (frame == Frames.NONE || PageName.of(move).equals(incoming())) {
      return VictimMove.unreadable(
          run, move, run.frames().isFull() ? MOVES : "The moves are 'hit' and 'load'.");
    }
    if (!run.needsVictim()) {
      return wrongKind(false, true);
    }
    if (run.policy().allows(frame, run.incoming())) {
      return accept(frame);
    }
    int right = run.policy().victim(run.incoming());
    String facts =
        "Page "
            + run.nameIn(frame)
            + " "
            + run.policy().evidence(frame)
            + ", but page "
            + run.nameIn(right)
            + " "
            + run.policy().evidence(right)
            + ".";
    facts = Text.sentences(run.policy().context(run.incoming()), facts);
    return new WrongVictims(problem, run).weigh(Reply.mistake(facts), frame);
  }

  private Reply accept(int frame) {
    Reply reply =
        run.needsVictim()
            ? new WrongVictims(problem, run).weigh(Reply.right(why(frame)), frame)
            : Reply.right(situation());
    reply = aboutHit(reply, run.isHit(), run.needsVictim());
    interlude.clear();
    RunStep step = advance(frame);
    playOn();
    return reply.saying(
        reply.message()
            + (step.wroteBack() ? " It was dirty, so it is written back." : "")
            + Narration.released(references, step));
  }

  private Reply wrongKind(boolean saidHit, boolean saidEvict) {
    return aboutHit(Reply.mistake(situation()), saidHit, saidEvict);
  }

  /**
   * Adds the wrong rules about whether the next reference faults, and whether a page has to leave.
   */
  private Reply aboutHit(Reply reply, boolean saidHit, boolean saidEvict) {
    if (problem.isAutomatic()) {
      return reply;
    }
    boolean first = references.firstUse(run.incoming()) == run.done();
    List<Prediction> predictions = new ArrayList<>();
    if (run.isHit()) {
      predictions.add(
          Prediction.of(ReplacementMistake.HITS_AS_FAULTS.because(""), !saidHit).slipping(1));
    } else if (!first) {
      predictions.add(
          Prediction.of(
              ReplacementMistake.EVICTED_AS_HIT.because("That page was here, but it has left."),
              saidHit));
    } else if (!run.needsVictim()) {
      predictions.add(Prediction.of(ReplacementMistake.FIRST_LOADS_UNCOUNTED.because(""), saidHit));
    }
    if (!run.isHit() && !run.needsVictim() && !run.memory().isEmpty()) {
      predictions.add(Prediction.of(SystemMistake.NEEDLESS_EVICTION.because(""), saidEvict));
    }
    return reply.alsoWeighing(() -> predictions);
  }

  private String why(int frame) {
    List<String> tied =
        run.victims().stream().filter(other -> other != frame).map(run::nameIn).toList();
    return Text.sentences(
        run.policy().context(run.incoming()),
        "Page " + run.nameIn(frame) + " " + run.policy().reason(frame) + ".",
        tied.isEmpty() ? "" : "Evicting " + Text.list(tied, "or") + " would be just as right.");
  }

  /** What kind of reference this is, and why. */
  private String situation() {
    if (run.isHit()) {
      return "Page "
          + incoming()
          + " is already in frame "
          + run.frames().frameOf(run.incoming())
          + ": a hit.";
    }
    return "Page "
        + incoming()
        + " is not in memory: a fault. "
        + (run.needsVictim()
            ? "No frame is free, so " + Narration.residents(run, "or") + " has to go."
            : "Frame " + run.frames().lowestFree() + " is free, so it loads there.");
  }

  private String incoming() {
    return references.name(run.incoming());
  }

  @Override
  public Board board() {
    return tick.isEmpty() ? boards.asking() : boards.after(run.done(), tick.getFirst().state());
  }

  @Override
  public List<Scene> interlude() {
    return List.copyOf(interlude);
  }

  @Override
  public Hints hints() {
    if (!tick.isEmpty()) {
      return tick.getFirst().question().hints();
    }
    if (run.isOver()) {
      return total().question().hints();
    }
    if (!run.needsVictim()) {
      return new Hints(
          "Look for page " + incoming() + " among the pages in memory now.",
          "A page that is in a frame hits. One that is not faults, and takes a free frame if there"
              + " is one.",
          run.isHit() ? "hit" : "load",
          situation());
    }
    int victim = run.policy().victim(run.incoming());
    return new Hints(
        "Page " + incoming() + " is in no frame. " + whereToLook(),
        problem.policy().rule(),
        VictimMove.of(run, victim),
        why(victim));
  }

  private String whereToLook() {
    boolean ahead = problem.policy().seesFuture();
    if (ahead && run.done() + 1 == references.size()) {
      return "This is the last reference, so no page is used again.";
    }
    String way = ahead ? "ahead" : "back";
    return "Look "
        + (problem.bookkeeping() == Bookkeeping.NONE
            ? way + " along the string for "
            : "at what is known of ")
        + Narration.residents(run, "and")
        + ".";
  }

  @Override
  public Ending ending() {
    return problem.ending(run);
  }

  @Override
  public Optional<IntFunction<Board>> replay(String mistake) {
    return new WrongVictims(problem, run).replay(mistake);
  }

  private FaultTotalQuestion total() {
    return new FaultTotalQuestion(run, problem.countsFirstLoads());
  }
}
