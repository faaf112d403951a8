package pagewalk.kinds.kernel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import pagewalk.puzzle.Review;
import pagewalk.puzzle.board.Cell;

/**
 * A handler that has played the whole script by one rule for victims. The rules are written here
 * because a {@code Policy} chooses among all of a full memory, with no frame pinned or in a pool.
 */
record Rival(
    String title, Kernel end, List<Review.Moment> choices, Map<Integer, Kernel> positions) {
  static Rival opt(Scenario scenario, Search search) {
    return play("OPT", scenario, search::best, "leaves the least cost to come");
  }

  static Rival lru(Scenario scenario) {
    return play("LRU", scenario, Rival::oldest, "was used longest ago");
  }

  static Rival clock(Scenario scenario) {
    return play(
        "Clock",
        scenario,
        new Hand(scenario.frames()),
        "was the first that the hand found with R = 0");
  }

  private static Rival play(
      String title, Scenario scenario, Function<Kernel, Action> rule, String reason) {
    Kernel kernel = new Kernel(scenario);
    Handler handler = new Handler(kernel);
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
    return new Rival(title, kernel, choices, positions);
  }

  /** The page used longest ago, or the frame that has been free longest. */
  static Action oldest(Kernel kernel) {
    return Collections.min(
        new Handler(kernel).choices(),
        Comparator.comparingLong(choice -> kernel.memory().frame(choice.on()).stamp()));
  }

  /**
   * Clock, passing over the frames that cannot be evicted. R is set if a frame was used since it
   * was cleared.
   */
  private static final class Hand implements Function<Kernel, Action> {
    private final long[] clearedAt;
    private int hand;

    Hand(int frames) {
      clearedAt = new long[frames];
    }

    @Override
    public Action apply(Kernel kernel) {
      List<Action> choices = new Handler(kernel).choices();
      if (choices.get(0).verb() == Action.Verb.TAKE) {
        return oldest(kernel);
      }
      while (true) {
        Action under = new Action(Action.Verb.EVICT, hand);
        hand = (hand + 1) % clearedAt.length;
        long stamp = kernel.memory().frame(under.on()).stamp();
        if (choices.contains(under) && stamp <= clearedAt[under.on()]) {
          return under;
        }
        clearedAt[under.on()] = stamp;
      }
    }
  }
}
