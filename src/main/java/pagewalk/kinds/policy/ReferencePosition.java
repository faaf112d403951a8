package pagewalk.kinds.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pagewalk.kinds.common.MemoryChart;
import pagewalk.kinds.common.Narration;
import pagewalk.kinds.common.VictimMove;
import pagewalk.puzzle.Ending;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Misrule;
import pagewalk.puzzle.Position;
import pagewalk.puzzle.Prompt;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.Scene;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;
import pagewalk.sim.Frames;
import pagewalk.sim.References;
import pagewalk.sim.Run;
import pagewalk.sim.Step;
import pagewalk.text.Text;
import pagewalk.trace.PageName;

/** A policy without bits, by hand: each reference is a hit, a load or an eviction. */
final class ReferencePosition implements Position {
  private static final String MOVES = "The moves are 'hit', 'load' and 'evict PAGE'.";

  private final Exercise exercise;
  private final References references;
  private final Run run;
  private boolean totalDue;

  ReferencePosition(Exercise exercise) {
    this.exercise = exercise;
    this.references = exercise.workload().references();
    this.run = exercise.workload().start(exercise.policy());
    this.totalDue = exercise.asks().contains(Exercise.TOTAL);
  }

  @Override
  public Optional<Prompt> prompt() {
    if (run.isOver()) {
      return totalDue ? Optional.of(FaultTotal.prompt(run)) : Optional.empty();
    }
    boolean full = run.frames().isFull();
    List<Prompt.Choice> choices = new ArrayList<>(List.of(Prompt.Choice.of("hit")));
    choices.addAll(full ? VictimMove.choices(run) : List.of(Prompt.Choice.of("load")));
    int step = run.done() + 1;
    String text =
        "Page "
            + incoming()
            + (references.isWrite(run.done()) ? " is written." : " is read.")
            + " Is it a hit, or "
            + (full
                ? "which page does " + exercise.policy().title() + " evict?"
                : "does it load into a free frame?");
    return Optional.of(new Prompt(step, exercise.workload().progress(step), text, choices, 0));
  }

  @Override
  public Reply play(String move) {
    if (run.isOver()) {
      Reply reply = FaultTotal.judge(run, move);
      totalDue = !reply.moved();
      return reply;
    }
    return VictimMove.ambiguity(run, move, "hit", "load", "fault").orElseGet(() -> playVerb(move));
  }

  private Reply playVerb(String move) {
    return switch (verb(move)) {
      case "hit", "h" -> run.isHit() ? accept(Frames.NONE) : Reply.mistake(situation());
      case "load", "l" ->
          run.isHit() || run.needsVictim() ? Reply.mistake(situation()) : accept(Frames.NONE);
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
      return VictimMove.unreadable(run, move, MOVES);
    }
    if (!run.needsVictim()) {
      return Reply.mistake(situation());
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
    return Misrule.diagnose(WrongPolicies.explaining(exercise.policy(), run, frame), facts);
  }

  private Reply accept(int frame) {
    String message = run.needsVictim() ? why(frame) : situation();
    Step step = run.advance(frame);
    return Reply.right(message + (step.wroteBack() ? " It was dirty, so it is written back." : ""));
  }

  private String why(int frame) {
    List<String> tied =
        run.victims().stream().filter(other -> other != frame).map(run::nameIn).toList();
    return Text.sentences(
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
          + ": a hit, and nothing leaves.";
    }
    return "Page "
        + incoming()
        + " is not in memory: a fault. "
        + (run.needsVictim()
            ? "No frame is free, so " + Narration.residents(run, "or") + " has to go."
            : "Frame " + run.frames().filled() + " is free, so it loads there.");
  }

  private String incoming() {
    return references.name(run.incoming());
  }

  @Override
  public Board board() {
    MemoryChart chart = new MemoryChart(run, run.done(), run.isOver() ? -1 : run.done());
    List<Panel> top = new ArrayList<>();
    exercise.workload().listing(run.done()).ifPresent(top::add);
    if (references.distinctPages() > run.frames().count()) {
      top.add(
          new Panel.Prose(exercise.policy().title(), List.of(Cell.of(exercise.policy().rule()))));
    }
    List<Panel> aid = exercise.aid().map(kept -> kept.panel(run)).stream().toList();
    if (exercise.aid().equals(Optional.of(Aid.STAMPS))) {
      top.addAll(aid);
      aid = List.of();
    }
    return new Board(List.of(aid.isEmpty() ? top : aid, List.of(chart.asking().panel("Memory"))));
  }

  @Override
  public List<Scene> interlude() {
    return List.of();
  }

  @Override
  public Hints hints() {
    if (run.isOver()) {
      return FaultTotal.hints(run);
    }
    if (!run.needsVictim()) {
      return new Hints(
          "Look for page " + incoming() + " in the frames under step " + (run.done() + 1) + ".",
          "A page that is in a frame hits. One that is not faults, and takes a free frame if there"
              + " is one.",
          run.isHit() ? "hit" : "load",
          situation());
    }
    int victim = run.policy().victim(run.incoming());
    String way = exercise.policy().name().equals("opt") ? "ahead" : "back";
    return new Hints(
        "Page "
            + incoming()
            + " is in no frame. Look "
            + way
            + " along the steps for "
            + Narration.residents(run, "and")
            + ".",
        exercise.policy().rule(),
        VictimMove.of(run, victim),
        why(victim));
  }

  @Override
  public Ending ending() {
    return exercise.ending(run);
  }
}
