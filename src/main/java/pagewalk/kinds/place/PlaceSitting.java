package pagewalk.kinds.place;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import pagewalk.machine.place.Fit;
import pagewalk.machine.place.Layout;
import pagewalk.puzzle.Prompt;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.Sitting;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;
import pagewalk.text.Text;

/**
 * A placement rule in an exam. Memory goes on from whatever the player does, as far as that can be
 * done.
 */
final class PlaceSitting implements Sitting {
  private final PlaceProblem problem;
  private final Deque<Question> sums = new ArrayDeque<>();
  private final List<Cell> outcomes = new ArrayList<>();
  private final List<String> said = new ArrayList<>();
  private Layout layout;
  private long lastEnd;

  PlaceSitting(PlaceProblem problem) {
    this.problem = problem;
    layout = problem.layout();
    begin();
  }

  private boolean isOver() {
    return outcomes.size() == problem.requests().size();
  }

  private PendingRequest arrival() {
    return new PendingRequest(problem, outcomes.size(), layout, lastEnd);
  }

  private void begin() {
    for (;
        !isOver() && arrival().request().type() == Request.Type.LEAVE;
        outcomes.add(Cell.EMPTY)) {
      layout = PlacementSolver.without(layout, arrival().request());
    }
    if (!isOver() && arrival().request().type() == Request.Type.MEASURE) {
      sums.addAll(new SizeQuestions(problem, layout).measure());
    }
  }

  /**
   * A student who cannot see memory may have made good a slip, so the correct run's sum is right
   * too.
   */
  private Question orCorrect(Question sum) {
    PlaceSitting correct = new PlaceSitting(problem);
    while (correct.outcomes.size() < outcomes.size() || correct.sums.size() > sums.size()) {
      correct.record(Text.fold(correct.ownPart().orElseThrow().hints().move()));
    }
    return sum.orRight(correct.sums.getFirst());
  }

  /** What the student left out of the internal waste is, to them, still in the holes. */
  private void carryInternalWaste(String answer) {
    SizeQuestions sizes = new SizeQuestions(problem, layout);
    sizes
        .read(answer)
        .ifPresent(
            inside ->
                sums.addFirst(
                    sums.removeFirst()
                        .orRight(sizes.external(layout.free() + layout.internalWaste() - inside))));
  }

  @Override
  public Optional<Question> part() {
    return ownPart().map(part -> problem.unaided() && !sums.isEmpty() ? orCorrect(part) : part);
  }

  private Optional<Question> ownPart() {
    if (isOver() || !sums.isEmpty()) {
      return Optional.ofNullable(sums.peek());
    }
    PendingRequest arrival = arrival();
    return Optional.of(
        new Question(
            arrival.question(true),
            arrival.offered().stream()
                .map(placement -> Prompt.Choice.of(placement.move(layout)))
                .toList(),
            0,
            move ->
                arrival
                    .meaning(move)
                    .map(
                        placement ->
                            arrival.right().contains(placement)
                                ? Reply.right(arrival.effect(placement))
                                : arrival.mistake(placement))
                    .orElseGet(() -> arrival.unreadable(move)),
            arrival.hints()));
  }

  @Override
  public Board board() {
    List<Cell> shown = new ArrayList<>(outcomes);
    if (!said.isEmpty()) {
      shown.add(Cell.of(String.join(", ", said)));
    }
    int focus = isOver() ? -1 : outcomes.size();
    PlaceBoard view = new PlaceBoard(problem, problem.unaided() ? problem.layout() : layout);
    return Board.of(
        view.queue(focus, shown),
        problem.unaided() ? view.opening() : view.bar("", ""),
        new Panel.Prose("Given", List.of(Cell.of(conventions()))));
  }

  private String conventions() {
    Fit fit = problem.fit().orElseThrow();
    return Text.sentences(
        problem.resumes() ? problem.rule(fit) : "Use " + problem.name(fit) + " fit.",
        fit == Fit.FIRST && !problem.swaps() ? "" : "Ties go to the lowest address.",
        "A process takes its hole's low end.",
        problem.numbering(),
        problem.blockSize() > 1
            ? "Memory is given out in multiples of "
                + problem.amount(problem.blockSize())
                + ", and all holes count as external fragmentation."
            : "",
        problem.layout().internalWaste() > 0 ? "Two sizes mean asked for/given." : "",
        "If no hole fits, "
            + (problem.compacts() ? "compact downwards if all together would; else " : "")
            + (problem.swaps()
                ? "swap out the smallest process (not OS) that opens one; else "
                : "")
            + "wait, with no retry.");
  }

  @Override
  public void record(String answer) {
    Cell outcome = Cell.EMPTY;
    if (sums.poll() == null) {
      Placement placement = arrival().meaning(answer).orElseThrow();
      said.add(placement.move(layout).replace("hole ", "#"));
      lastEnd = arrival().lastEndAfter(placement);
      boolean fits =
          placement
              .block()
              .filter(block -> block.isHole() && block.size() >= arrival().request().size())
              .isPresent();
      layout =
          placement.verb() == Placement.Verb.PLACE && !fits ? layout : arrival().after(placement);
      if (placement.verb() == Placement.Verb.COMPACT || placement.verb() == Placement.Verb.SWAP) {
        return;
      }
      outcome = Cell.of(String.join(", ", said));
      said.clear();
    } else if (problem.unaided() && !sums.isEmpty()) {
      carryInternalWaste(answer);
    }
    if (sums.isEmpty()) {
      outcomes.add(outcome);
      begin();
    }
  }

  @Override
  public Optional<String> task() {
    boolean measured =
        problem.requests().stream().anyMatch(request -> request.type() == Request.Type.MEASURE);
    return Optional.of(
        Text.sentences(
            "Sizes are in " + problem.unit() + ".",
            "For each request in order, give the hole that it takes, or 'wait'"
                + (problem.swaps() || problem.compacts()
                    ? ", after anything that is done to make room"
                    : "")
                + (measured
                    ? ". Give the "
                        + (problem.blockSize() > 1 ? "internal and the " : "")
                        + "external fragmentation at 'waste'."
                    : ".")));
  }
}
