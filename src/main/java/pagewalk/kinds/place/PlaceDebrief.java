package pagewalk.kinds.place;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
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

/** The record of a {@code place} puzzle, and how the three rules would have done. */
final class PlaceDebrief {
  /** The size of the hole that each request took, or null if it was turned away. */
  record Figures(List<@Nullable Long> holes, int turnedAway) {}

  private final PlaceProblem problem;
  private final List<Review.Moment> moments = new ArrayList<>();
  private final Map<Integer, Layout> layouts = new HashMap<>();
  private final List<@Nullable Long> holes = new ArrayList<>();
  private final List<String> refused = new ArrayList<>();

  PlaceDebrief(PlaceProblem problem) {
    this.problem = problem;
  }

  /** Notes what was done about an arrival, and what memory became. */
  void note(PendingRequest arrival, Placement placement, Layout after) {
    String text = arrival.effect(placement);
    Cell mark =
        Cell.of(
            placement.move(arrival.layout()),
            placement.verb() == Placement.Verb.WAIT ? Role.DIRTY : Role.PLAIN);
    boolean chosen = problem.fit().isEmpty() && placement.verb() == Placement.Verb.PLACE;
    if (chosen) {
      int extra =
          problem.solver().fewest(arrival.index() + 1, after)
              - problem.solver().fewest(arrival.index(), arrival.layout());
      mark =
          extra == 0
              ? ChoiceLabels.best(mark.text())
              : ChoiceLabels.worse(mark.text(), "cost " + extra);
      text +=
          extra == 0
              ? ""
              : " The hole of "
                  + problem.amount(problem.solver().best(arrival.index(), arrival.layout()).size())
                  + " was the one to use.";
    }
    if (placement.verb() == Placement.Verb.PLACE || placement.verb() == Placement.Verb.WAIT) {
      holes.add(placement.block().map(Block::size).orElse(null));
      if (placement.block().isEmpty()) {
        refused.add(arrival.request().name());
      }
    }
    add(arrival.index(), mark, text, chosen, after);
  }

  /** Notes a sum. */
  void note(int index, String working, Layout after) {
    add(index, Cell.of("size", Role.QUIET), working, false, after);
  }

  private void add(int index, Cell mark, String text, boolean retry, Layout after) {
    moments.add(new Review.Moment(index + 1, "step " + (index + 1), mark, text, retry));
    layouts.put(index + 1, after);
  }

  Ending ending(Layout end) {
    JsonObject figures = Json.object(new Figures(holes, refused.size()));
    List<Panel> rivals =
        problem.compacts() || problem.swaps() || holes.isEmpty() || problem.blockSize() > 1
            ? List.of()
            : List.of(rivals());
    Review review =
        new Review(
            "The requests",
            moments,
            step ->
                new Board(
                    List.of(
                        List.of(
                            new PlaceBoard(problem, layouts.getOrDefault(step, end))
                                .bar(
                                    step == Review.OVERVIEW ? " at the end" : " after step " + step,
                                    step == Review.OVERVIEW
                                        ? ""
                                        : problem.requests().get(step - 1).name())),
                        rivals)));
    return new Ending(
        problem.fit().isPresent() ? Optional.empty() : Optional.of(score()),
        figures,
        List.of(review));
  }

  private Panel rivals() {
    Stream<String> rules =
        Stream.of(Fit.values())
            .map(
                fit -> {
                  List<String> names = problem.solver().refusedBy(fit, problem.layout());
                  return Text.capital(Text.id(fit))
                      + " fit: "
                      + (names.isEmpty() ? "nobody" : Text.list(names, "and"))
                      + ".";
                });
    return new Panel.Prose(
        "Turned away",
        List.of(
            Cell.of(
                rules.collect(
                    Collectors.joining(
                        " ",
                        "You: " + (refused.isEmpty() ? "nobody" : Text.list(refused, "and")) + ". ",
                        "")))));
  }

  private Ending.Score score() {
    int count = refused.size();
    IntSummaryStatistics rules =
        Stream.of(Fit.values())
            .mapToInt(fit -> problem.solver().refusedBy(fit, problem.layout()).size())
            .summaryStatistics();
    if (count == problem.solver().fewest(0, problem.layout())) {
      return new Ending.Score(3, count == 0 ? "everyone got in" : "nobody could do better");
    }
    if (count < rules.getMin()) {
      return new Ending.Score(2, "you beat all three rules");
    }
    return count <= rules.getMax()
        ? new Ending.Score(1, count + " turned away")
        : new Ending.Score(0, "all three rules beat you");
  }
}
