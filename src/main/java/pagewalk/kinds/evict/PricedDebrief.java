package pagewalk.kinds.evict;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pagewalk.input.json.Json;
import pagewalk.kinds.common.ChoiceLabels;
import pagewalk.kinds.common.FreePlayFigures;
import pagewalk.machine.Frames;
import pagewalk.machine.References;
import pagewalk.puzzle.Ending;
import pagewalk.puzzle.Review;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.text.Text;

/** The debrief of free play with priced moves. */
record PricedDebrief(PricedProblem problem, PricedRun player, Map<String, PricedRun> rivals) {
  Ending ending() {
    Map<String, PricedRun> all =
        new LinkedHashMap<>(Map.of("OPT", PricedRun.of(problem, problem.eviction()::best)));
    all.putAll(rivals);
    List<FreePlayFigures.Choice> decisions = new ArrayList<>();
    List<Review> reviews =
        new ArrayList<>(
            List.of(
                new Review(
                    "Your moves",
                    choices(player).map(entry -> judged(entry, decisions)).toList(),
                    step -> sideBySide(all, step))));
    Map<String, Integer> costs = new LinkedHashMap<>();
    all.forEach(
        (name, played) -> {
          costs.put(name.toLowerCase(Locale.ROOT), played.cost());
          reviews.add(
              new Review(
                  name,
                  choices(played)
                      .filter(entry -> entry.move().verb() != PricedEviction.Verb.SKIP)
                      .map(
                          entry ->
                              moment(
                                  entry,
                                  Cell.of(problem.text(entry.move())),
                                  name.equals("OPT")
                                      ? problem.reason(entry.before(), entry.move())
                                      : problem.nextUseText(entry.before(), entry.move()),
                                  false))
                      .toList(),
                  step ->
                      chart(
                          name + ": cost " + played.cost(),
                          Stream.concat(
                                  played.tracks().stream(),
                                  Stream.of(new Panel.Track("fault", played.outcomes())))
                              .toList(),
                          step,
                          List.of())));
        });
    return new Ending(
        Optional.of(
            Ending.Score.against(
                player.cost(),
                costs.getOrDefault("opt", 0),
                costs.getOrDefault("lru", 0),
                costs.getOrDefault("clock", 0))),
        Json.object(
            new FreePlayFigures(
                player.count('F'), player.count('W'), player.cost(), costs, decisions)),
        reviews);
  }

  private Stream<PricedRun.Entry> choices(PricedRun played) {
    return played.entries().stream()
        .filter(entry -> problem.eviction().moves(entry.before()).size() > 1);
  }

  private Review.Moment judged(PricedRun.Entry entry, List<FreePlayFigures.Choice> decisions) {
    PricedEviction eviction = problem.eviction();
    PricedEviction.Move best = eviction.best(entry.before());
    int extra = eviction.least(entry.before(), entry.move()) - eviction.least(entry.before(), best);
    String move = problem.text(entry.move());
    String evicted =
        entry.move().verb() == PricedEviction.Verb.EVICT
            ? problem.workload().references().name(entry.move().page())
            : null;
    decisions.add(new FreePlayFigures.Choice(PricedRun.step(entry.before()), move, evicted, extra));
    return extra == 0
        ? moment(
            entry,
            ChoiceLabels.best(move),
            entry.move().page() == Frames.NONE
                    && entry.before().phase() == PricedEviction.Phase.IDLE
                ? "No job would have lowered the cost."
                : problem.reason(entry.before(), entry.move()),
            true)
        : moment(
            entry,
            ChoiceLabels.worse(move, "cost " + extra),
            Text.sentences("Better: " + problem.text(best) + ".", loss(entry, best)),
            true);
  }

  private static Review.Moment moment(
      PricedRun.Entry entry, Cell mark, String text, boolean retry) {
    return new Review.Moment(
        PricedRun.step(entry.before()),
        "step " + PricedRun.step(entry.before()),
        mark,
        text,
        retry);
  }

  private Board sideBySide(Map<String, PricedRun> all, int step) {
    List<Panel.Track> tracks = new ArrayList<>();
    all.forEach(
        (name, played) ->
            tracks.add(Panel.Track.totalled(name, played.outcomes(), played.cost(), Role.QUIET)));
    tracks.add(1, Panel.Track.totalled("You", player.outcomes(), player.cost(), Role.CURRENT));
    return chart(
        "Cost",
        tracks,
        step,
        tracks.stream()
            .map(
                track ->
                    track.label().text() + ": cost " + track.total().orElseThrow().text() + ".")
            .toList());
  }

  private Board chart(String title, List<Panel.Track> tracks, int step, List<String> spoken) {
    return Board.of(
        new Panel.Timeline(
            title,
            problem.legend(),
            problem.headings(Integer.MAX_VALUE),
            tracks,
            step - 1,
            spoken));
  }

  /**
   * A page bought too soon costs what it pushes out. Otherwise the better move's page tells why.
   */
  private String loss(PricedRun.Entry entry, PricedEviction.Move best) {
    if (best.verb() == PricedEviction.Verb.EVICT
        && problem.eviction().price(entry.before(), best)
            < problem.eviction().price(entry.before(), entry.move())) {
      References references = problem.workload().references();
      return "Page "
          + references.name(entry.move().page())
          + " had to be written back, and "
          + references.name(best.page())
          + " was clean.";
    }
    PricedRun.Entry next =
        player
            .entries()
            .get(Math.min(player.entries().size() - 1, player.entries().indexOf(entry) + 1));
    return best.verb() == PricedEviction.Verb.SKIP
            && next.before().phase() == PricedEviction.Phase.ROOM
        ? "That took another's frame. " + problem.nextUseText(next.before(), next.move())
        : problem.reason(entry.before(), best.page() == Frames.NONE ? entry.move() : best);
  }
}
