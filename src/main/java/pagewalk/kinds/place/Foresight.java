package pagewalk.kinds.place;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import pagewalk.kinds.common.Memo;
import pagewalk.sim.place.Block;
import pagewalk.sim.place.Fit;
import pagewalk.sim.place.Layout;

/** How many processes must be turned away: by the best choice of holes, or by a rule. */
final class Foresight {
  private static final int MOST_BLOCKS_SEEN = 300_000;

  private record State(int index, Layout layout) {}

  private final List<Request> requests;
  private final Memo<State> searched = new Memo<>();
  private int budget = MOST_BLOCKS_SEEN;

  Foresight(List<Request> requests) {
    this.requests = requests;
  }

  /** Searches every choice from the start, and says whether that was few enough. */
  boolean canSearch(Layout start) {
    fewest(0, start);
    return budget >= 0;
  }

  /** The fewest that can be turned away from the request at this index on. */
  int fewest(int index, Layout layout) {
    if (index == requests.size() || budget < 0) {
      return 0;
    }
    Request request = requests.get(index);
    if (request.type() != Request.Type.ARRIVE) {
      return fewest(index + 1, without(layout, request));
    }
    return searched.cost(new State(index, layout), () -> tryEachHole(index, layout));
  }

  private int tryEachHole(int index, Layout layout) {
    budget -= layout.blocks().size();
    return layout.fitting(requests.get(index).size()).stream()
        .mapToInt(hole -> after(index, layout, hole))
        .min()
        .orElseGet(() -> 1 + fewest(index + 1, layout));
  }

  /** The fewest, once this request has gone into this hole. */
  int after(int index, Layout layout, Block hole) {
    return fewest(index + 1, with(layout, hole, requests.get(index)));
  }

  /** A hole that loses nothing, the smallest first. */
  Block best(int index, Layout layout) {
    return Collections.min(
        layout.fitting(requests.get(index).size()),
        Comparator.<Block>comparingInt(hole -> after(index, layout, hole))
            .thenComparingLong(Block::size));
  }

  /** The processes that a rule turns away. */
  List<String> refusedBy(Fit fit, Layout start) {
    List<String> refused = new ArrayList<>();
    Layout layout = start;
    for (Request request : requests) {
      List<Block> holes = fit.holes(layout, request.size());
      if (request.type() != Request.Type.ARRIVE) {
        layout = without(layout, request);
      } else if (holes.isEmpty()) {
        refused.add(request.name());
      } else {
        layout = with(layout, holes.get(0), request);
      }
    }
    return refused;
  }

  static Layout with(Layout layout, Block hole, Request request) {
    return layout.placing(hole, request.name(), request.size(), request.wanted());
  }

  /** A process that was turned away or swapped out leaves nothing behind. */
  static Layout without(Layout layout, Request request) {
    return layout.find(request.name()).map(layout::freeing).orElse(layout);
  }
}
