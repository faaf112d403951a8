package pagewalk.kinds.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pagewalk.puzzle.Ending;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.PlayAids;
import pagewalk.puzzle.Position;
import pagewalk.puzzle.Prompt;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.Scene;
import pagewalk.puzzle.board.Board;
import pagewalk.text.Text;

/** The player as the fault handler. Whatever the puzzle does not ask for plays by itself. */
final class KernelPosition implements Position {

  private final KernelProblem problem;
  private final Kernel kernel;
  private final CorrectHandler handler;
  private final ActionSyntax moves;
  private final List<Scene> interlude = new ArrayList<>();
  private final List<KernelDebrief.Entry> log = new ArrayList<>();
  private final List<String> done = new ArrayList<>();

  KernelPosition(KernelProblem problem) {
    this.problem = problem;
    kernel = new Kernel(problem.scenario());
    handler = new CorrectHandler(kernel);
    moves = new ActionSyntax(kernel);
    playOn();
  }

  private void playOn() {
    while (!kernel.isOver() && !(kernel.isTrapped() && isAsked())) {
      int index = kernel.index();
      if (kernel.isTrapped()) {
        Action action = best();
        String effect = new ActionDescriber(kernel).of(action);
        apply(action);
        show(action.verb() == Action.Verb.RESTART ? "" : effect, index);
      } else {
        Instruction instruction = kernel.instruction();
        boolean runs =
            instruction.accesses().isEmpty() || kernel.memory().isAlive(instruction.pid());
        kernel.attempt();
        show(
            runs && !kernel.isTrapped()
                ? "Step " + (index + 1) + ": " + instruction.words() + "."
                : "",
            index);
      }
    }
  }

  private boolean isAsked() {
    return (kernel.hasBegun() ? problem.asksForcedActions() : problem.asksTraps())
        || (handler.forcedAction().isEmpty() && handler.choices().size() > 1);
  }

  private void show(String caption, int index) {
    if (!caption.isEmpty()) {
      KernelBoard view = new KernelBoard(new Kernel(kernel));
      interlude.add(new Scene(caption, () -> view.board(index)));
    }
  }

  private Action best() {
    return handler.forcedAction().orElseGet(() -> problem.solver().best(kernel));
  }

  private void apply(Action action) {
    log.add(new KernelDebrief.Entry(new Kernel(kernel), action));
    done.add(moves.text(action));
    kernel.apply(action);
    if (!kernel.isTrapped()) {
      done.clear();
    }
  }

  @Override
  public Optional<Prompt> prompt() {
    if (kernel.isOver()) {
      return Optional.empty();
    }
    int step = kernel.index() + 1;
    return Optional.of(
        new Prompt(
            step,
            "step " + step + " of " + problem.scenario().script().size(),
            question(),
            offered(),
            0));
  }

  private List<Prompt.Choice> offered() {
    return moves.offered().stream()
        .filter(
            choice ->
                problem.asksForcedActions()
                    || !kernel.hasBegun()
                    || choice.move().startsWith("evict"))
        .toList();
  }

  private String question() {
    Trap trap = kernel.trap();
    if (!kernel.hasBegun()) {
      boolean again = !kernel.marks(kernel.index()).isEmpty();
      String where = kernel.instruction().operands().size() > 1 ? " at " + trap.page().name() : "";
      return Text.capital(kernel.instruction().words())
          + ", and traps"
          + (again ? " again" : "")
          + where
          + ". What do you do?";
    }
    if (!problem.asksForcedActions()) {
      return "The pool needs "
          + Text.count(kernel.victimsOwed(), "more frame")
          + ". Which page goes?";
    }
    return "So far: "
        + (done.size() > 5 ? "..., " : "")
        + String.join(", ", done.subList(Math.max(0, done.size() - 5), done.size()))
        + ". What next?";
  }

  @Override
  public Reply play(String move) {
    Optional<Action> action = read(move);
    if (action.isEmpty()) {
      return Reply.unreadable(
          "The moves now are "
              + Text.list(offered().stream().map(Prompt.Choice::move).toList(), "and")
              + ".");
    }
    Optional<Reply> objection = new ActionChecker(kernel).objection(action.get());
    if (objection.isPresent()) {
      return objection.get();
    }
    String effect =
        problem.asksForcedActions() || action.get().verb() != Action.Verb.EVICT
            ? new ActionDescriber(kernel).of(action.get())
            : departure(action.get().on());

    boolean judged = !KernelDebrief.isChoice(kernel, action.get());
    interlude.clear();
    apply(action.get());
    playOn();
    return judged ? Reply.right(effect) : Reply.played(effect);
  }

  @Override
  public Optional<String> routineMove() {
    if (!kernel.isTrapped() || !kernel.hasBegun()) {
      return Optional.empty();
    }
    return handler.forcedAction().filter(action -> isRoutine(action.verb())).map(moves::text);
  }

  private boolean isRoutine(Action.Verb verb) {
    Scenario scenario = problem.scenario();
    // With more than one place to read from or write to, picking the place is a decision.
    boolean decides =
        switch (verb) {
          case WRITE_SWAP -> scenario.has(Page.Origin.FILE);
          case READ_SWAP ->
              scenario.has(Page.Origin.FILE)
                  || scenario.has(Page.Origin.ZERO)
                  || scenario.hasCopyOnWrite();
          default -> !Action.CHORES.containsValue(verb);
        };
    return !decides
        && (problem.shown().contains(verb)
            || PlayAids.isShownEnough(
                log.stream().filter(entry -> entry.action().verb() == verb).count()));
  }

  @Override
  public List<Scene> consequences(String move) {
    return read(move)
        .flatMap(
            action ->
                new ActionChecker(kernel)
                    .objection(action)
                    .filter(reply -> reply.verdict() == Reply.Verdict.MISTAKE)
                    .map(reply -> new HarmScenes(kernel).of(action, reply.diagnosis())))
        .orElse(List.of());
  }

  private Optional<Action> read(String move) {
    return moves.parse(move).or(() -> byInitial(move));
  }

  /** An eviction in full, for when its routine moves play by themselves. */
  private String departure(int number) {
    Frame frame = kernel.memory().frame(number);
    boolean dirty = frame.content().filter(kernel.memory()::isUnsaved).isPresent();
    return "Page "
        + frame.name()
        + " left frame "
        + number
        + " at step "
        + (kernel.index() + 1)
        + (dirty ? ". It was dirty, so it was written back." : ".");
  }

  /** A letter stands for the one move on offer that starts with it, unless a page has that name. */
  private Optional<Action> byInitial(String move) {
    List<String> meant =
        offered().stream().map(Prompt.Choice::move).filter(each -> each.startsWith(move)).toList();
    boolean isPage =
        problem.scenario().pages().stream().anyMatch(page -> page.name().equalsIgnoreCase(move));
    return move.length() == 1 && meant.size() == 1 && !isPage
        ? moves.parse(meant.get(0))
        : Optional.empty();
  }

  @Override
  public Board board() {
    return new KernelBoard(kernel).board(kernel.isOver() ? -1 : kernel.index());
  }

  @Override
  public List<Scene> interlude() {
    return List.copyOf(interlude);
  }

  @Override
  public Hints hints() {
    Action best = best();
    String move = moves.text(best);
    if (KernelDebrief.isChoice(kernel, best)) {
      return new Hints(
          kernel.hasBegun() ? "Read the steps to come." : ActionChecker.situation(kernel),
          "Give up the page that is needed last, or never again"
              + (problem.scenario().writeCost() > 0
                  ? ", unless a clean one would cost less."
                  : "."),
          move,
          KernelDebrief.nextUseText(kernel, best.on(), "is next used at", "is never used again")
              + ".");
    }
    if (!kernel.hasBegun()) {
      return new Hints(
          "Look for page "
              + kernel.trap().page().name()
              + " in process "
              + kernel.trap().pid()
              + "'s table, and then in the frames.",
          "An access that is not allowed is fatal. A page in no frame needs one. A page that is in"
              + " a frame needs only its entry mended.",
          move,
          ActionChecker.situation(kernel));
    }
    if (kernel.victim().isEmpty()) {
      return new Hints(
          "Look at the frame and the entry meant for " + kernel.trap().wanted().name() + ".",
          "First fill the frame. Then make the entry and the TLB allow the access, and restart.",
          move,
          new ActionDescriber(kernel).of(best));
    }
    return new Hints(
        "Look for what still names the victim, and what does not yet name "
            + kernel.trap().wanted().name()
            + ".",
        "Save the victim if it is dirty, and remove every trace of it. Then fill the frame, update"
            + " the entry, and restart.",
        move,
        new ActionDescriber(kernel).of(best));
  }

  @Override
  public Ending ending() {
    return new KernelDebrief(problem, kernel, log).ending();
  }
}
