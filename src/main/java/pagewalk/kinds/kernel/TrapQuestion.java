package pagewalk.kinds.kernel;

import java.util.List;
import java.util.Optional;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Prompt;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Reply;
import pagewalk.text.Text;

/** Asks for the handler's next action, in a kernel that has trapped. */
record TrapQuestion(KernelProblem problem, Kernel kernel) {
  private static final int MOVES_RECALLED = 5;

  /** {@code done} has the moves made so far in this trap. */
  Question question(List<String> done) {
    List<Prompt.Choice> choices = offered().stream().map(Prompt.Choice::of).toList();
    return new Question(text(done), choices, 0, this::judge, this::hints);
  }

  private List<String> offered() {
    boolean all = problem.asksForcedActions() || !kernel.hasBegun();
    return new ActionSyntax(kernel)
        .offered().stream().filter(move -> all || move.startsWith("evict")).toList();
  }

  private String text(List<String> done) {
    if (!kernel.hasBegun()) {
      Instruction instruction = kernel.instruction();
      String again = kernel.marks(kernel.index()).isEmpty() ? "" : " again";
      String where = instruction.operands().size() > 1 ? " at " + kernel.trap().page().name() : "";
      return "%s, and traps%s%s. What do you do?"
          .formatted(Text.capital(instruction.words()), again, where);
    }
    if (!problem.asksForcedActions()) {
      return "The pool needs %s. Which page goes?"
          .formatted(Text.count(kernel.victimsOwed(), "more frame"));
    }
    int from = Math.max(0, done.size() - MOVES_RECALLED);
    String recent = String.join(", ", done.subList(from, done.size()));
    return "So far: " + (from > 0 ? "..., " : "") + recent + ". What next?";
  }

  /**
   * Parses a move. A letter means the only available move that starts with it, unless it names a
   * page.
   */
  Optional<Action> read(String move) {
    ActionSyntax syntax = new ActionSyntax(kernel);
    Optional<Action> action = syntax.parse(move);
    if (action.isPresent()
        || move.length() != 1
        || problem.scenario().pages().stream()
            .anyMatch(page -> page.name().equalsIgnoreCase(move))) {
      return action;
    }
    List<String> meant = offered().stream().filter(each -> each.startsWith(move)).toList();
    return meant.size() == 1 ? syntax.parse(meant.get(0)) : Optional.empty();
  }

  private Reply judge(String move) {
    return read(move)
        .map(action -> new ActionChecker(kernel).objection(action).orElseGet(() -> accept(action)))
        .orElseGet(
            () -> Reply.unreadable("The moves now are %s.".formatted(Text.list(offered(), "and"))));
  }

  private Reply accept(Action action) {
    String effect =
        problem.asksForcedActions() || action.verb() != Action.Verb.EVICT
            ? action.describe(kernel)
            : departure(action.on());
    return KernelDebrief.isChoice(kernel, action) ? Reply.played(effect) : Reply.right(effect);
  }

  /** Summarizes a whole eviction, for use when its routine moves are made automatically. */
  private String departure(int frame) {
    String left =
        "Page %s left frame %s at step %s."
            .formatted(kernel.memory().frame(frame).name(), frame, kernel.index() + 1);
    return kernel.memory().isDirty(frame) ? left + " It was dirty, so it was written back." : left;
  }

  private Hints hints() {
    Action best = new CorrectHandler(kernel).next(problem.solver()::best);
    String move = new ActionSyntax(kernel).text(best);
    Trap trap = kernel.trap();
    if (KernelDebrief.isChoice(kernel, best)) {
      String unless =
          problem.scenario().writeCost() > 0 ? ", unless a clean one would cost less" : "";
      return new Hints(
          kernel.hasBegun() ? "Read the steps to come." : kernel.situation(),
          "Give up the page that is needed last, or never again%s.".formatted(unless),
          move,
          KernelDebrief.nextUseText(kernel, best.on()));
    }
    if (!kernel.hasBegun()) {
      return new Hints(
          "Look for page %s in process %s's table, and then in the frames."
              .formatted(trap.page().name(), trap.pid()),
          "An access that is not allowed is fatal. A page that is not resident needs a frame. A"
              + " resident page needs only its entry updated.",
          move,
          kernel.situation());
    }
    String page = trap.wanted().name();
    boolean evicting = kernel.victim().isPresent();
    String look =
        evicting
            ? "Look for the entries that still map the victim, and at the entry for %s."
            : "Look at the frame and the entry meant for %s.";
    String rule =
        evicting
            ? "Write the victim back if it is dirty, and unmap it. Then fill the frame, update the"
                + " entry, and restart."
            : "First fill the frame. Then make the entry and the TLB allow the access, and"
                + " restart.";
    return new Hints(look.formatted(page), rule, move, best.describe(kernel));
  }
}
