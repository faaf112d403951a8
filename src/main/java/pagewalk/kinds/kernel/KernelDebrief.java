package pagewalk.kinds.kernel;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import pagewalk.input.json.Json;
import pagewalk.kinds.common.ChoiceLabels;
import pagewalk.kinds.common.FreePlayFigures;
import pagewalk.puzzle.Ending;
import pagewalk.puzzle.Review;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;

/**
 * The debrief of a {@code kernel} puzzle: each trap, what each choice of victim cost, and how the
 * rivals did.
 */
record KernelDebrief(KernelProblem problem, Kernel player, List<Entry> log) {
  /** An action, and the position in which it was made. */
  record Entry(Kernel before, Action action) {}

  /** Whether an action picks a page to lose, where another could have been picked. */
  static boolean isChoice(Kernel kernel, Action action) {
    return action.verb() == Action.Verb.EVICT
        || (action.verb() == Action.Verb.TAKE
            && kernel.memory().frames(Frame::free).size() > 1
            && !kernel
                .memory()
                .frames(frame -> frame.free() && frame.content().isPresent())
                .isEmpty());
  }

  /** When a frame's page is next wanted, in these words. */
  static String nextUseText(Kernel kernel, int frame, String again, String never) {
    Frame held = kernel.memory().frame(frame);
    int next = VictimSolver.nextUse(kernel, frame);
    return held.content().isEmpty()
        ? "Frame " + frame + " held nothing"
        : "Page "
            + held.name()
            + (kernel.scenario().writeCost() == 0
                ? ""
                : kernel.memory().isUnsaved(held.content().get()) ? ", dirty," : ", clean,")
            + " "
            + (next >= kernel.scenario().script().size() ? never : again + " step " + (next + 1));
  }

  Ending ending() {
    List<RivalRun> rivals =
        List.of(
            RivalRun.opt(problem.scenario(), problem.solver()),
            RivalRun.lru(problem.scenario()),
            RivalRun.clock(problem.scenario()));
    boolean contested = log.stream().anyMatch(entry -> isChoice(entry.before(), entry.action()));
    List<FreePlayFigures.Choice> decisions = new ArrayList<>();
    List<Review.Moment> moments = new ArrayList<>();
    for (Entry entry : log) {
      if (isChoice(entry.before(), entry.action())) {
        moments.add(decision(entry, decisions));
      } else if (!entry.before().hasBegun()) {
        moments.add(
            moment(
                entry,
                Cell.of(new ActionSyntax(entry.before()).text(entry.action())),
                ActionChecker.situation(entry.before()),
                false));
      }
    }
    List<Review> reviews =
        new ArrayList<>(
            List.of(
                new Review(
                    "The traps",
                    moments,
                    step -> sideBySide(contested ? rivals : List.of(), step))));
    for (RivalRun rival : contested ? rivals : List.<RivalRun>of()) {
      reviews.add(
          new Review(
              rival.title(),
              rival.choices(),
              step ->
                  new KernelBoard(rival.positions().getOrDefault(step, rival.end()))
                      .board(step - 1)));
    }
    Map<String, Integer> costs = new LinkedHashMap<>();
    rivals.forEach(rival -> costs.put(rival.title().toLowerCase(Locale.ROOT), rival.end().cost()));
    JsonObject figures =
        Json.object(
            new FreePlayFigures(
                player.faults(), player.writeBacks(), player.cost(), costs, decisions));
    Ending.Score score =
        Ending.Score.against(
            player.cost(),
            rivals.get(0).end().cost(),
            rivals.get(1).end().cost(),
            rivals.get(2).end().cost());
    // Handling every fault is worth a star, whatever the victims.
    return new Ending(
        contested
            ? Optional.of(new Ending.Score(Math.max(1, score.stars()), score.headline()))
            : Optional.empty(),
        figures,
        reviews);
  }

  private Review.Moment decision(Entry entry, List<FreePlayFigures.Choice> decisions) {
    Kernel before = entry.before();
    Kernel after = new Kernel(before);
    after.apply(entry.action());
    int extra = problem.solver().total(after) - problem.solver().total(before);
    decisions.add(
        new FreePlayFigures.Choice(
            before.index() + 1, null, before.memory().frame(entry.action().on()).name(), extra));
    String move = new ActionSyntax(before).text(entry.action());
    String yours =
        nextUseText(before, entry.action().on(), "was wanted at", "was never wanted again") + ".";
    if (extra == 0) {
      boolean returns =
          VictimSolver.nextUse(before, entry.action().on()) < problem.scenario().script().size();
      return moment(
          entry,
          ChoiceLabels.best(move),
          yours + (returns ? " No other choice costs less in the end." : ""),
          true);
    }
    Kernel ready = new Kernel(before);
    new CorrectHandler(ready).playToChoice();
    Action best = problem.solver().best(ready);
    return moment(
        entry,
        ChoiceLabels.worse(move, "cost " + extra),
        yours
            + " "
            + nextUseText(
                ready,
                best.on(),
                "was cheaper to lose: it was next wanted at",
                "was cheaper to lose: it was never wanted again")
            + ".",
        true);
  }

  private static Review.Moment moment(Entry entry, Cell mark, String text, boolean retry) {
    int step = entry.before().index() + 1;
    return new Review.Moment(step, "step " + step, mark, text, retry);
  }

  private Board sideBySide(List<RivalRun> rivals, int step) {
    List<Panel.Track> tracks =
        new ArrayList<>(
            rivals.stream().map(rival -> track(rival.title(), rival.end(), Role.QUIET)).toList());
    tracks.add(Math.min(1, tracks.size()), track("You", player, Role.CURRENT));
    KernelBoard view = new KernelBoard(player);
    List<String> spoken =
        tracks.stream()
            .map(
                track ->
                    track.label().text() + ": cost " + track.total().orElseThrow().text() + ".")
            .toList();
    return Board.of(
        new Panel.Timeline(
            problem.scenario().writeCost() == 0 ? "Cost, in frames filled" : "Cost",
            view.legend(),
            view.headings(),
            tracks,
            step - 1,
            spoken));
  }

  private static Panel.Track track(String label, Kernel end, Role role) {
    return Panel.Track.totalled(label, new KernelBoard(end).outcomes(), end.cost(), role);
  }

  /** A handler that has played the whole script by one rule for victims. */
  private record RivalRun(
      String title, Kernel end, List<Review.Moment> choices, Map<Integer, Kernel> positions) {
    static RivalRun opt(Scenario scenario, VictimSolver solver) {
      return play("OPT", scenario, solver::best, "leaves the least cost to come");
    }

    static RivalRun lru(Scenario scenario) {
      return play("LRU", scenario, VictimPolicy.lru(), "was used longest ago");
    }

    static RivalRun clock(Scenario scenario) {
      return play(
          "Clock", scenario, VictimPolicy.clock(), "was the first that the hand found with R = 0");
    }

    private static RivalRun play(
        String title, Scenario scenario, Function<Kernel, Action> rule, String reason) {
      Kernel kernel = new Kernel(scenario);
      CorrectHandler handler = new CorrectHandler(kernel);
      List<Review.Moment> choices = new ArrayList<>();
      Map<Integer, Kernel> positions = new HashMap<>();
      for (handler.playToChoice(); !kernel.isOver(); handler.playToChoice()) {
        Action choice = rule.apply(kernel);
        int step = kernel.index() + 1;
        if (choice.verb() == Action.Verb.EVICT) {
          String name = kernel.memory().frame(choice.on()).name();
          choices.add(
              new Review.Moment(
                  step,
                  "step " + step,
                  Cell.of("evict " + name),
                  "Page " + name + " " + reason + ".",
                  false));
          positions.putIfAbsent(step, new Kernel(kernel));
        }
        kernel.apply(choice);
      }
      return new RivalRun(title, kernel, choices, positions);
    }
  }
}
