package pagewalk.kinds.evict;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pagewalk.input.json.Json;
import pagewalk.kinds.common.FreePlayFigures;
import pagewalk.kinds.common.MemoryChart;
import pagewalk.kinds.common.Narration;
import pagewalk.machine.Run;
import pagewalk.machine.policy.PolicySpec;
import pagewalk.puzzle.Ending;
import pagewalk.puzzle.Review;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.text.Text;

/** The debrief of free play: the score, the runs side by side, and everyone's choices. */
final class EvictDebrief {
  private final EvictProblem problem;
  private final Run player;
  private final List<EvictProblem.Rival> rivals = new ArrayList<>();
  private final List<JudgedEviction> decisions;

  EvictDebrief(EvictProblem problem, Run player, List<EvictProblem.Rival> others) {
    this.problem = problem;
    this.player = player;
    this.decisions = JudgedEviction.all(problem, player);
    rivals.add(problem.opt());
    rivals.addAll(others);
  }

  Ending ending() {
    List<Review> reviews = new ArrayList<>();
    reviews.add(
        new Review(
            "Your evictions",
            decisions.stream().map(decision -> decision.moment(problem)).toList(),
            this::sideBySide));
    for (EvictProblem.Rival rival : rivals) {
      Run run = rival.run();
      String title = rival.policy().title() + ": " + total(run);
      reviews.add(
          new Review(
              rival.policy().title(),
              Narration.evictions(run),
              step -> Board.of(problem.chart(run, run.done(), step - 1).panel(title))));
    }
    return new Ending(Optional.of(score()), figures(), reviews);
  }

  private Ending.Score score() {
    return Ending.Score.against(
        problem.cost(player),
        cost(EvictProblem.OPT),
        cost(EvictProblem.LRU),
        cost(EvictProblem.CLOCK));
  }

  private int cost(PolicySpec policy) {
    return rivals.stream()
        .filter(rival -> rival.policy().id().equals(policy.id()))
        .mapToInt(rival -> problem.cost(rival.run()))
        .findFirst()
        .orElseThrow();
  }

  private JsonObject figures() {
    Map<String, Integer> costs = new LinkedHashMap<>();
    rivals.forEach(rival -> costs.put(rival.policy().id(), problem.cost(rival.run())));
    List<FreePlayFigures.Choice> choices =
        decisions.stream()
            .map(
                decision ->
                    new FreePlayFigures.Choice(
                        decision.step(),
                        null,
                        problem.references().name(decision.victim().page()),
                        decision.extra()))
            .toList();
    return Json.object(
        new FreePlayFigures(
            player.faults(), player.writeBacks(), problem.cost(player), costs, choices));
  }

  private Board sideBySide(int step) {
    List<Panel.Track> tracks = new ArrayList<>();
    List<String> spoken = new ArrayList<>();
    for (EvictProblem.Rival rival : rivals) {
      tracks.add(track(rival.policy().title(), rival.run(), Role.QUIET));
      spoken.add(rival.policy().title() + ": " + total(rival.run()) + ".");
    }
    tracks.add(1, track("You", player, Role.CURRENT));
    spoken.add(0, "You: " + total(player) + ".");
    MemoryChart chart = problem.chart(player, player.done(), step - 1);
    String title = problem.writeCost() == 0 ? Text.capital(problem.cache().misses()) : "Cost";
    return Board.of(
        new Panel.Timeline(title, chart.legend(), chart.headings(), tracks, step - 1, spoken));
  }

  private Panel.Track track(String label, Run run, Role role) {
    return Panel.Track.totalled(
        label, problem.chart(run, run.done(), -1).outcomes(), problem.cost(run), role);
  }

  private String total(Run run) {
    String faults = problem.cache().count(run.faults());
    return problem.writeCost() == 0
        ? faults
        : faults
            + " and "
            + Text.count(run.writeBacks(), "write-back")
            + ", cost "
            + problem.cost(run);
  }
}
