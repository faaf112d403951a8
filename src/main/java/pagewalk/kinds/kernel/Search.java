package pagewalk.kinds.kernel;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pagewalk.kinds.common.Memo;

/** The least cost still possible, by trying every choice of frame and of victim. */
final class Search {
  /** The most positions that checking a puzzle may visit. It keeps loading under a second. */
  private static final int MOST_STATES = 3000;

  private static final int MOST_CHOICES = 400;

  private final Memo<String> searched = new Memo<>();

  /** Searches a scenario, unless that would take too long. */
  static Optional<Search> of(Scenario scenario) {
    Search search = new Search();
    int[] budget = {MOST_STATES};
    search.rest(new Kernel(scenario), budget, 0);
    return budget[0] < 0 ? Optional.empty() : Optional.of(search);
  }

  /** The least total that play can end with from here. */
  int total(Kernel kernel) {
    return total(new Kernel(kernel), new int[] {Integer.MAX_VALUE}, Integer.MIN_VALUE);
  }

  private int total(Kernel scratch, int[] budget, int depth) {
    int before = scratch.cost();
    return before + rest(scratch, budget, depth);
  }

  /** A choice that loses nothing. Of several, the one whose page is wanted last. */
  Action best(Kernel kernel) {
    Comparator<Action> byCost =
        Comparator.comparingInt(
            choice -> {
              Kernel next = new Kernel(kernel);
              next.apply(choice);
              return total(next);
            });
    return Collections.min(
        new Handler(kernel).choices(),
        byCost.thenComparingInt(choice -> -nextUse(kernel, choice.on())));
  }

  /**
   * The index of the next step that makes a legal use of a frame's page, or the script's size if
   * none does.
   */
  static int nextUse(Kernel kernel, int frame) {
    List<Instruction> script = kernel.scenario().script();
    Optional<Content> content = kernel.memory().frame(frame).content();
    return IntStream.range(kernel.index(), script.size())
        .filter(
            index ->
                content
                    .filter(
                        held ->
                            kernel.memory().sharers(held).contains(script.get(index).pid())
                                && script.get(index).accesses().stream()
                                    .anyMatch(
                                        operand ->
                                            operand.page().equals(held.page())
                                                && operand
                                                    .operation()
                                                    .isAllowedBy(held.page().protection())))
                    .isPresent())
        .findFirst()
        .orElse(content.isEmpty() ? script.size() + 1 : script.size());
  }

  private int rest(Kernel scratch, int[] budget, int depth) {
    int before = scratch.cost();
    Handler handler = new Handler(scratch);
    handler.playToChoice();
    int spent = scratch.cost() - before;
    if (scratch.isOver()) {
      return spent;
    }
    return spent
        + searched.cost(key(scratch), () -> tryEach(handler.choices(), scratch, budget, depth));
  }

  private int tryEach(List<Action> choices, Kernel scratch, int[] budget, int depth) {
    budget[0] -= depth > MOST_CHOICES ? MOST_STATES : 1 + choices.size() * choices.size() / 16;
    int least = Integer.MAX_VALUE / 2;
    for (int i = 0; i < choices.size() && budget[0] >= 0; i++) {
      Kernel next = new Kernel(scratch);
      next.apply(choices.get(i));
      least = Math.min(least, total(next, budget, depth + 1) - scratch.cost());
    }
    return least;
  }

  /** All that the cost to come depends on. Which frame a page is in does not matter. */
  private static String key(Kernel kernel) {
    Memory memory = kernel.memory();
    Stream<String> frames =
        memory.frames(any -> true).stream()
            .map(memory::frame)
            .map(
                frame ->
                    frame.name()
                        + (frame.free() ? "/f" : "")
                        + (kernel.scenario().writeCost() > 0
                                && frame.content().filter(memory::isUnsaved).isPresent()
                            ? "/w"
                            : ""));
    return kernel.index()
        + " "
        + kernel.trap().wanted().name()
        + " "
        + kernel.victimsOwed()
        + " "
        + memory.copyCount()
        + " "
        + frames.sorted().collect(Collectors.joining(" "));
  }
}
