package pagewalk.kinds.evict;

import java.util.List;
import java.util.Optional;
import pagewalk.input.json.Field;
import pagewalk.input.json.Node;
import pagewalk.kinds.common.Cache;
import pagewalk.kinds.common.Workload;
import pagewalk.machine.LeastCost;
import pagewalk.machine.policy.PolicySpec;
import pagewalk.puzzle.Limits;
import pagewalk.puzzle.Problem;
import pagewalk.puzzle.PuzzleKind;

/** Reads {@code evict} puzzles. */
public final class EvictKind implements PuzzleKind {

  @Override
  public String id() {
    return "evict";
  }

  @Override
  public String summary() {
    return "choose the victims";
  }

  @Override
  public List<Field<?>> schema() {
    return EvictFields.all();
  }

  @Override
  public Problem read(Node puzzle) {
    Workload workload = Workload.read(puzzle);
    int lookahead =
        puzzle.optional("lookahead").map(EvictKind::lookahead).orElse(Limits.REFERENCES);
    Prices prices = Prices.read(puzzle, workload.references().size());
    if (!prices.isPlain()) {
      return priced(puzzle, workload, lookahead, prices);
    }
    int writeCost = prices.write();
    // With nothing written there is nothing to search, whatever a write would cost.
    int searchedCost = workload.references().hasWrites() ? writeCost : 0;
    LeastCost best =
        LeastCost.of(workload.references(), workload.frames(), searchedCost)
            .orElseThrow(
                () ->
                    puzzle
                        .field("writeCost")
                        .error(
                            "with a write cost, OPT is a search of every choice, and this puzzle"
                                + " has too many to search in a second. Use fewer frames, pages"
                                + " or references"));
    List<PolicySpec> moreRivals = puzzle.items("rivals").stream().map(Workload::policy).toList();
    return new EvictProblem(
        workload,
        lookahead,
        searchedCost,
        best,
        moreRivals,
        puzzle.optional("cache").map(cache -> cache.oneOf(Cache.class)).orElse(Cache.MEMORY));
  }

  /** Reads how many references ahead show. */
  static int lookahead(Node node) {
    if (node.text().equalsIgnoreCase("all")) {
      return Limits.REFERENCES;
    }
    if (!node.text().matches("\\d.*")) {
      throw node.error("expected \"all\", or how many references ahead show, such as 3");
    }
    return node.integer(0, Limits.REFERENCES);
  }

  private static Problem priced(Node puzzle, Workload workload, int lookahead, Prices prices) {
    Optional<Node> extra = puzzle.optional("rivals").or(() -> puzzle.optional("cache"));
    if (extra.isPresent()) {
      throw extra.get().error("this does not go with priced moves");
    }
    PricedEviction eviction = new PricedEviction(workload.references(), workload.frames(), prices);
    if (workload.references().distinctPages() > PricedEviction.MOST_PAGES
        || !eviction.canSearch()) {
      throw puzzle.error(
          "with priced moves, OPT is a search of every choice, and this puzzle has too many to"
              + " search in a second. Use fewer frames, pages or references");
    }
    return new PricedProblem(workload, lookahead, prices, eviction);
  }
}
