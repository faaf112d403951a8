package pagewalk.kinds.place;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pagewalk.input.json.Json;
import pagewalk.kinds.common.ChoiceLabels;
import pagewalk.machine.place.Block;
import pagewalk.machine.place.Fit;
import pagewalk.machine.place.Layout;
import pagewalk.puzzle.Ending;
import pagewalk.puzzle.Review;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.text.Text;

/** The report of a {@code place} puzzle, and how the three fit rules would have done. */
record PlaceDebrief(PlaceProblem problem, List<Event> log, Layout end) {
  /** Something that was done for the request at an index, and the memory that resulted. */
  sealed interface Event {
    int index();

    Layout after();

    Review.Moment moment();
  }

  /** A size was worked out. */
  record Measured(int index, String working, Layout after) implements Event {
    @Override
    public Review.Moment moment() {
      return new Review.Moment(
          index + 1, "step " + (index + 1), Cell.of("size", Role.QUIET), working, false);
    }
  }

  /** A move was made for an arriving process. */
  record Placed(PendingRequest request, Placement placement) implements Event {
    @Override
    public int index() {
      return request.index();
    }

    @Override
    public Layout after() {
      return request.after(placement);
    }

    @Override
    public Review.Moment moment() {
      PlaceProblem problem = request.problem();
      String text = request.effect(placement);
      String move = placement.move(request.layout());
      Cell mark = Cell.of(move, placement.equals(Placement.WAIT) ? Role.DIRTY : Role.PLAIN);
      boolean chosen = problem.fit().isEmpty() && placement.verb() == Placement.Verb.PLACE;
      if (chosen) {
        PlacementSolver solver = problem.solver();
        int extra = solver.fewest(index() + 1, after()) - solver.fewest(index(), request.layout());
        mark = extra == 0 ? ChoiceLabels.best(move) : ChoiceLabels.worse(move, "cost " + extra);
        String best = problem.amount(solver.best(index(), request.layout()).size());
        text += extra == 0 ? "" : " The hole of " + best + " was the one to use.";
      }
      return new Review.Moment(index() + 1, "step " + (index() + 1), mark, text, chosen);
    }
  }

  private Stream<Placed> settled() {
    return log.stream()
        .filter(Placed.class::isInstance)
        .map(Placed.class::cast)
        .filter(move -> move.placement().endsRequest());
  }

  List<String> turnedAway() {
    return settled()
        .filter(move -> move.placement().equals(Placement.WAIT))
        .map(move -> move.request().request().name())
        .toList();
  }

  Ending ending() {
    // The size of the hole that each request took, or null if it was turned away.
    List<@Nullable Long> holes = new ArrayList<>();
    settled().forEach(move -> holes.add(move.placement().block().map(Block::size).orElse(null)));
    record Figures(List<@Nullable Long> holes, int turnedAway) {}
    boolean comparable = !problem.makesRoom() && !holes.isEmpty() && problem.blockSize() == 1;
    List<Panel> rivals = comparable ? List.of(rivals()) : List.of();
    List<Review.Moment> moments = log.stream().map(Event::moment).toList();
    return new Ending(
        problem.fit().isPresent() ? Optional.empty() : Optional.of(score()),
        Json.object(new Figures(holes, turnedAway().size())),
        List.of(
            new Review(
                "The requests", moments, step -> new Board(List.of(List.of(bar(step)), rivals)))));
  }

  private Panel bar(int step) {
    if (step == Review.OVERVIEW) {
      return new PlaceBoard(problem, end, "").bar(" at the end", true);
    }
    Layout layout =
        log.stream()
            .filter(event -> event.index() == step - 1)
            .map(Event::after)
            .reduce(end, (earlier, later) -> later);
    String name = problem.requests().get(step - 1).name();
    return new PlaceBoard(problem, layout, name).bar(" after step " + step, true);
  }

  private List<String> refusedBy(Fit fit) {
    return problem.solver().refusedBy(fit, problem.layout());
  }

  private Panel rivals() {
    StringBuilder text = new StringBuilder("You: " + names(turnedAway()));
    for (Fit fit : Fit.values()) {
      text.append(" %s fit: %s".formatted(Text.capital(Text.id(fit)), names(refusedBy(fit))));
    }
    return new Panel.Prose("Turned away", List.of(Cell.of(text.toString())));
  }

  private static String names(List<String> processes) {
    return processes.isEmpty() ? "nobody." : Text.list(processes, "and") + ".";
  }

  private Ending.Score score() {
    int count = turnedAway().size();
    List<Integer> rules = Stream.of(Fit.values()).map(fit -> refusedBy(fit).size()).toList();
    if (count == problem.solver().fewest(0, problem.layout())) {
      return new Ending.Score(3, count == 0 ? "everyone got in" : "nobody could do better");
    }
    if (count < Collections.min(rules)) {
      return new Ending.Score(2, "you beat all three rules");
    }
    return count <= Collections.max(rules)
        ? new Ending.Score(1, count + " turned away")
        : new Ending.Score(0, "all three rules beat you");
  }
}
