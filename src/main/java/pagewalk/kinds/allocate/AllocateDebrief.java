package pagewalk.kinds.allocate;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import pagewalk.input.json.Json;
import pagewalk.kinds.common.ChoiceLabels;
import pagewalk.puzzle.Ending;
import pagewalk.puzzle.Review;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.text.Text;

/**
 * The debrief of an {@code allocate} puzzle: each round, the time that it lost, and the rivals'
 * times.
 */
record AllocateDebrief(
    AllocateProblem problem,
    List<SharedMachine.State> states,
    List<Round> rounds,
    Map<String, List<Round>> rivals) {
  private static final int TOLERANCE_PER_CENT = 5;

  static String summary(Round round) {
    return Text.count(round.allFaults(), "fault")
        + " in "
        + round.work()
        + " references took "
        + round.time()
        + " units, with the CPU useful for "
        + Round.useful(List.of(round))
        + "%.";
  }

  Ending ending() {
    Map<String, List<Round>> all =
        new LinkedHashMap<>(
            Map.of("Best", new RivalAllocators(problem.machine()).playing(problem.solver()::best)));
    all.putAll(rivals);
    List<Review> reviews =
        new ArrayList<>(
            List.of(
                new Review(
                    "Your rounds",
                    IntStream.range(0, rounds.size()).mapToObj(this::judged).toList(),
                    step -> board(all, rounds, step))));
    Map<String, Integer> times = new LinkedHashMap<>();
    all.forEach(
        (name, played) -> {
          times.put(name.toLowerCase(Locale.ROOT).replace(' ', '-'), Round.time(played));
          reviews.add(
              new Review(
                  name,
                  IntStream.range(0, played.size())
                      .mapToObj(
                          index ->
                              moment(
                                  index,
                                  Cell.of(shares(played.get(index).shares())),
                                  summary(played.get(index)),
                                  false))
                      .toList(),
                  step -> board(all, played, step)));
        });
    record Figures(int time, int faults, Map<String, Integer> rivals) {}
    JsonObject figures =
        Json.object(
            new Figures(
                Round.time(rounds), rounds.stream().mapToInt(Round::allFaults).sum(), times));
    return new Ending(Optional.of(score()), figures, reviews);
  }

  static boolean isNearEnough(int time, int best) {
    return time * 100L <= best * (100L + TOLERANCE_PER_CENT);
  }

  private Ending.Score score() {
    int time = Round.time(rounds);
    int best = problem.solver().least(states.get(0));
    IntSummaryStatistics others =
        rivals.values().stream().mapToInt(Round::time).summaryStatistics();
    if (isNearEnough(time, best)) {
      return new Ending.Score(3, time == best ? "nobody could be faster" : "within 5% of the best");
    }
    if (time <= others.getMin()) {
      return new Ending.Score(2, "no rival was faster");
    }
    return time <= others.getMax()
        ? new Ending.Score(1, "a rival was faster")
        : new Ending.Score(0, "every rival was faster");
  }

  private Review.Moment judged(int index) {
    Round round = rounds.get(index);
    int extra =
        problem.solver().least(states.get(index), round.shares())
            - problem.solver().least(states.get(index));
    return extra == 0
        ? moment(index, ChoiceLabels.best(shares(round.shares())), summary(round), true)
        : moment(
            index,
            ChoiceLabels.worse(shares(round.shares()), "lost " + extra),
            summary(round) + " Better: " + better(states.get(index)) + ".",
            true);
  }

  /** "3 frames for P and 2 frames for R, with Q swapped out". */
  private String better(SharedMachine.State state) {
    List<Integer> best = problem.solver().best(state);
    List<String> in = new ArrayList<>();
    List<String> out = new ArrayList<>();
    for (int process : problem.machine().unfinished(state)) {
      String name = problem.machine().processes().get(process).name();
      if (best.get(process) == 0) {
        out.add(name);
      } else {
        in.add(Text.count(best.get(process), "frame") + " for " + name);
      }
    }
    return Text.list(in, "and")
        + (out.isEmpty() ? "" : ", with " + Text.list(out, "and") + " swapped out");
  }

  private String shares(List<Integer> shares) {
    return problem.machine().words(shares);
  }

  private static Review.Moment moment(int index, Cell mark, String text, boolean retry) {
    return new Review.Moment(index + 1, "round " + (index + 1), mark, text, retry);
  }

  private Board board(Map<String, List<Round>> all, List<Round> played, int step) {
    List<Panel.Bar> bars = new ArrayList<>();
    all.forEach(
        (name, other) ->
            bars.add(
                new Panel.Bar(
                    name, Round.time(other), String.valueOf(Round.time(other)), Role.QUIET)));
    bars.add(
        1,
        new Panel.Bar("You", Round.time(rounds), String.valueOf(Round.time(rounds)), Role.CURRENT));
    List<Panel.Track> tracks = new ArrayList<>();
    for (SimulatedProcess process : problem.machine().processes()) {
      int index = tracks.size();
      tracks.add(
          new Panel.Track(
              process.name(),
              played.stream()
                  .map(
                      round ->
                          round.references().get(index) == 0
                              ? Cell.of("-", Role.QUIET)
                              : Cell.of(
                                  String.valueOf(round.faults().get(index)),
                                  2 * round.faults().get(index) > round.references().get(index)
                                      ? Role.BAD
                                      : Role.GOOD))
                  .toList()));
    }
    tracks.add(
        new Panel.Track(
            "CPU %",
            played.stream()
                .map(round -> Cell.of(String.valueOf(Round.useful(List.of(round)))))
                .toList()));
    Panel.Track heading =
        new Panel.Track(
            "round",
            IntStream.rangeClosed(1, played.size())
                .mapToObj(round -> Cell.of(String.valueOf(round), Role.QUIET))
                .toList());
    return new Board(
        List.of(
            List.of(
                new Panel.Timeline(
                    "Faults",
                    "",
                    List.of(heading),
                    tracks,
                    step - 1,
                    played.stream().map(AllocateDebrief::summary).toList()),
                new Panel.Bars(
                    "Time to finish",
                    bars,
                    bars.stream().mapToInt(Panel.Bar::value).max().orElseThrow()))));
  }
}
