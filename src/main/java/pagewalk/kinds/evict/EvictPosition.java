package pagewalk.kinds.evict;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pagewalk.kinds.common.Cache;
import pagewalk.kinds.common.MemoryChart;
import pagewalk.kinds.common.Narration;
import pagewalk.kinds.common.VictimMove;
import pagewalk.machine.Frames;
import pagewalk.machine.References;
import pagewalk.machine.Resident;
import pagewalk.machine.Run;
import pagewalk.machine.RunStep;
import pagewalk.puzzle.Ending;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Position;
import pagewalk.puzzle.Prompt;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.Scene;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.text.Text;

/** Free play in progress. It stops only where there is a victim to choose. */
final class EvictPosition implements Position {
  private final EvictProblem problem;
  private final References references;
  private final List<EvictProblem.Rival> rivals;
  private final Run run;
  private int interludeStart;

  EvictPosition(EvictProblem problem) {
    this.problem = problem;
    this.references = problem.references();
    this.rivals = problem.rivals();
    this.run = problem.workload().start(EvictProblem.OPT);
    playToNextChoice();
  }

  private void playToNextChoice() {
    while (!run.isOver() && !(run.needsVictim() && run.frames().count() > 1)) {
      run.advance();
    }
  }

  @Override
  public Optional<Prompt> prompt() {
    if (run.isOver()) {
      return Optional.empty();
    }
    int page = run.incoming();
    String fault =
        run.evictions().stream()
            .filter(step -> step.victim().orElseThrow().page() == page)
            .reduce((earlier, later) -> later)
            .map(
                step ->
                    (problem.cache() == Cache.TLB ? ", whose entry" : ", which")
                        + " you evicted at step "
                        + step.number()
                        + ", is wanted again.")
            .orElse(problem.cache().full());
    int step = run.done() + 1;
    return Optional.of(
        new Prompt(
            step,
            problem.workload().progress(step),
            "Page " + references.name(page) + fault + " Which " + problem.cache().item() + " goes?",
            VictimMove.choices(run),
            0));
  }

  @Override
  public Reply play(String move) {
    int frame = VictimMove.frame(run, move);
    if (frame == Frames.NONE) {
      return VictimMove.unreadable(run, move, "");
    }
    interludeStart = run.done();
    RunStep step = run.advance(frame);
    playToNextChoice();
    long hits = run.steps().stream().skip(step.number()).filter(later -> !later.fault()).count();
    String then = hits == 0 ? "" : "Then " + Text.count(hits, "hit") + ".";
    return Reply.played(Text.sentences(Narration.swap(references, step, problem.cache()), then));
  }

  @Override
  public Board board() {
    if (run.isOver()) {
      return boardAfter(run.done());
    }
    return board(run.done(), run.done(), problem.chart(run, run.done(), run.done()).asking());
  }

  private Board boardAfter(int done) {
    return board(done, done - 1, problem.chart(run, done, done - 1));
  }

  private Board board(int done, int focus, MemoryChart chart) {
    List<Panel> top = new ArrayList<>();
    problem.workload().listing(focus).ifPresent(top::add);
    top.add(scores(done));
    return new Board(
        List.of(
            top, List.of(chart.seeingAhead(problem.lookahead()).panel(problem.cache().title()))));
  }

  private Panel scores(int done) {
    List<Panel.Bar> bars = new ArrayList<>();
    bars.add(bar("You", run, done, Role.CURRENT));
    rivals.forEach(rival -> bars.add(bar(rival.policy().title(), rival.run(), done, Role.QUIET)));
    bars.add(new Panel.Bar("OPT", 0, "revealed at the end", Role.QUIET));
    String title =
        problem.writeCost() == 0
            ? Text.capital(problem.cache().misses()) + " so far"
            : "Cost: " + problem.cache().miss() + " 1, write-back " + problem.writeCost();
    // The scale must not come from the rivals' totals, which are still hidden.
    int highest = bars.stream().mapToInt(Panel.Bar::value).max().orElse(0);
    return new Panel.Bars(title, bars, Math.max(highest, references.size()));
  }

  private Panel.Bar bar(String label, Run of, int done, Role role) {
    int cost = of.cost(done, problem.writeCost());
    return new Panel.Bar(label, cost, String.valueOf(cost), role);
  }

  @Override
  public List<Scene> interlude() {
    return run.steps().stream()
        .skip(interludeStart)
        .map(
            step ->
                new Scene(
                    Narration.caption(run, step, problem.cache()), () -> boardAfter(step.number())))
        .toList();
  }

  @Override
  public Hints hints() {
    Resident victim = problem.best().bestVictim(run.done(), run.memory());
    String rule =
        problem.writeCost() == 0
            ? "Keep the pages that are needed soon. Evict the one needed last, or never again."
            : "Evict the page needed last, unless it is dirty and a clean one would cost less: a"
                + " write-back costs "
                + problem.writeCost()
                + ", and one more "
                + problem.cache().miss()
                + " costs 1.";
    String because =
        run.policy().allows(victim.frame(), run.incoming())
            ? run.policy().reason(victim.frame())
            : run.policy().evidence(victim.frame()) + ", but evicting it costs least in the end";
    boolean unseen = problem.best().nextUse(victim) > run.done() + problem.lookahead();
    if (unseen && problem.lookahead() > 0 && isFutureHidden() && problem.writeCost() == 0) {
      because = "is not among the pages that show";
    }
    return new Hints(
        whereToLook(),
        rule,
        VictimMove.of(run, victim.frame()),
        "Page " + run.nameIn(victim.frame()) + " " + because + ".");
  }

  /** Whether some of the future can be neither seen nor worked out. */
  private boolean isFutureHidden() {
    return run.done() + 1 + problem.lookahead() < references.size()
        && problem.workload().program().isEmpty();
  }

  private String whereToLook() {
    String pages = Narration.residents(run, "and");
    if (run.done() + 1 == references.size()) {
      return "This is the last reference, so no page is used again."
          + (problem.writeCost() == 0
              ? ""
              : " Which of " + pages + " can leave without a write-back?");
    }
    if (run.done() + 1 + problem.lookahead() >= references.size()) {
      return "Read the pages after step "
          + (run.done() + 1)
          + ". When is each of "
          + pages
          + " next used?";
    }
    if (problem.workload().program().isPresent()) {
      return "Follow the program on from its marked line. When is each of " + pages + " next used?";
    }
    if (!problem.workload().source().isEmpty()) {
      return "Find your place in the program. Which of " + pages + " will it come back to last?";
    }
    return problem.lookahead() > 0
        ? "Look for " + pages + " among the pages that show. One that is not there is needed later."
        : "The future is hidden, so look for a pattern in the past. Which of "
            + pages
            + " is due last?";
  }

  @Override
  public Ending ending() {
    return new EvictDebrief(problem, run, rivals).ending();
  }
}
