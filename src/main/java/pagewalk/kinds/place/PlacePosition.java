package pagewalk.kinds.place;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pagewalk.machine.place.Layout;
import pagewalk.puzzle.Ending;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Position;
import pagewalk.puzzle.Prompt;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.Scene;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Role;

/** Requests being met, one at a time. */
final class PlacePosition implements Position {
  private static final int SCENES_IN_REPLY = 3;

  private final PlaceProblem problem;
  private final Deque<Question> sums = new ArrayDeque<>();
  private final List<Cell> outcomes = new ArrayList<>();
  private final List<Scene> interlude = new ArrayList<>();
  private final PlaceDebrief debrief;
  private Layout layout;

  /** What memory becomes once the sums are answered. */
  private Layout pending;

  private String changed = "";
  private long lastEnd;

  PlacePosition(PlaceProblem problem) {
    this.problem = problem;
    debrief = new PlaceDebrief(problem);
    layout = problem.layout();
    pending = layout;
    begin();
  }

  private int index() {
    return outcomes.size();
  }

  private boolean isOver() {
    return index() == problem.requests().size();
  }

  private PendingRequest arrival() {
    return new PendingRequest(problem, index(), layout, lastEnd);
  }

  /** Starts the next request, and plays it if it asks nothing. */
  private void begin() {
    if (isOver()) {
      return;
    }
    Request request = problem.requests().get(index());
    pending =
        request.type() == Request.Type.LEAVE ? PlacementSolver.without(layout, request) : layout;
    if (request.type() == Request.Type.MEASURE) {
      sums.addAll(new SizeQuestions(problem, layout).measure());
    } else if (request.type() == Request.Type.LEAVE) {
      layout
          .find(request.name())
          .filter(any -> problem.asks().contains(PlaceProblem.MERGE))
          .ifPresent(block -> sums.add(new SizeQuestions(problem, layout).merge(block)));
      if (sums.isEmpty()) {
        skip(request.name() + " ends.", Cell.EMPTY);
      }
    } else if (layout.find(request.name()).isPresent()) {
      skip(request.name() + " is still in memory.", Cell.of("✓", Role.GOOD));
    } else if (problem.fit().isEmpty() && layout.fitting(request.size()).isEmpty()) {
      debrief.note(arrival(), Placement.WAIT, layout);
      skip(arrival().effect(Placement.WAIT), Cell.of("✗", Role.BAD));
    }
  }

  private void skip(String caption, Cell outcome) {
    layout = pending;
    Board board = board();
    interlude.add(new Scene(caption, () -> board));
    finish(outcome);
  }

  private void finish(Cell outcome) {
    outcomes.add(outcome);
    begin();
  }

  @Override
  public Optional<Prompt> prompt() {
    if (isOver()) {
      return Optional.empty();
    }
    String progress = "step " + (index() + 1) + " of " + problem.requests().size();
    if (!sums.isEmpty()) {
      return Optional.of(sums.getFirst().prompt(index() + 1, progress));
    }
    List<Prompt.Choice> choices =
        arrival().offered().stream()
            .map(placement -> Prompt.Choice.of(placement.move(layout)))
            .toList();
    return Optional.of(new Prompt(index() + 1, progress, arrival().question(false), choices, 0));
  }

  @Override
  public Reply play(String move) {
    return sums.isEmpty() ? place(move) : sum(move);
  }

  private Reply sum(String move) {
    Reply reply = sums.getFirst().judge().apply(move);
    if (reply.moved()) {
      interlude.clear();
      sums.removeFirst();
      layout = pending;
      debrief.note(index(), reply.message(), layout);
      if (sums.isEmpty() && problem.requests().get(index()).type() != Request.Type.ARRIVE) {
        finish(Cell.EMPTY);
      }
      return reply.saying(andThen(reply.message()));
    }
    return reply;
  }

  private Reply place(String move) {
    PendingRequest arrival = arrival();
    if (arrival.meaning(move).isEmpty()) {
      return arrival.unreadable(move);
    }
    Placement placement = arrival.meaning(move).orElseThrow();
    if (!arrival.right().contains(placement)) {
      return arrival.mistake(placement);
    }
    interlude.clear();
    String effect = arrival.effect(placement);
    apply(arrival, placement);
    if (problem.fit().isEmpty()) {
      return Reply.played(andThen(effect));
    }
    Reply right = Reply.right(andThen(effect));
    return placement.verb() == Placement.Verb.PLACE
        ? arrival.weigh(right, placement.block().orElseThrow())
        : right;
  }

  private void apply(PendingRequest arrival, Placement placement) {
    pending = arrival.after(placement);
    lastEnd = arrival.lastEndAfter(placement);
    debrief.note(arrival, placement, pending);
    if (placement.verb() == Placement.Verb.COMPACT && problem.asks().contains(PlaceProblem.MOVED)) {
      sums.add(new SizeQuestions(problem, layout).moved());
      return;
    }
    layout = pending;
    changed = arrival.request().name();
    if (placement.verb() == Placement.Verb.PLACE || placement.verb() == Placement.Verb.WAIT) {
      finish(
          placement.verb() == Placement.Verb.PLACE
              ? Cell.of("✓", Role.GOOD)
              : Cell.of("✗", Role.BAD));
    }
  }

  @Override
  public Board board() {
    return new PlaceBoard(problem, layout).board(isOver() ? -1 : index(), outcomes, changed);
  }

  @Override
  public List<Scene> interlude() {
    return List.copyOf(interlude);
  }

  @Override
  public Hints hints() {
    return sums.isEmpty() ? arrival().hints() : sums.getFirst().hints();
  }

  @Override
  public Ending ending() {
    return debrief.ending(layout);
  }

  @Override
  public int scenesInReply() {
    return SCENES_IN_REPLY;
  }

  /** A reply, and what has played by itself since. */
  private String andThen(String message) {
    return Stream.concat(
            Stream.of(message), interlude.stream().map(Scene::caption).limit(SCENES_IN_REPLY))
        .collect(Collectors.joining(" "));
  }
}
