package pagewalk.kinds.evict;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import pagewalk.input.json.Field;
import pagewalk.input.json.Node;
import pagewalk.input.json.Shape;
import pagewalk.kinds.common.Cache;
import pagewalk.kinds.common.CommonFields;
import pagewalk.machine.References;
import pagewalk.machine.Run;
import pagewalk.puzzle.Limits;

/**
 * What each event and move costs. A move with no price is not available.
 *
 * @param idle the steps after which the disk has time to act on one piece of advice or clean one
 *     page
 */
record Prices(
    int fault,
    int write,
    Optional<Integer> prepage,
    Optional<Integer> advice,
    Optional<Integer> clean,
    Set<Integer> idle) {
  static final Field<Integer> FAULT =
      Field.optional("faultCost", Shape.whole(1, 1000), 1, "The price of a fault, 1 by default.");
  static final Field<Integer> WRITE =
      Field.optional("writeCost", CommonFields.PRICE, 0, "A write-back's price, 0 by default.");
  static final Field<Optional<Integer>> PREPAGE =
      Field.optional(
          "prepageCost",
          CommonFields.PRICE,
          "The price of fetching the next page along with one that faults. Left out, not on"
              + " offer.");
  static final Field<Optional<Integer>> ADVICE =
      Field.optional(
          "adviceCost",
          CommonFields.PRICE,
          "The price of 'willneed' or 'dontneed' when the disk is idle. It needs 'idle'.");
  static final Field<Optional<Integer>> CLEAN =
      Field.optional(
          "cleanCost",
          CommonFields.PRICE,
          "The price of writing out a dirty page when the disk is idle. It needs 'idle'.");
  static final Field<List<Node>> IDLE =
      Field.optional(
          "idle",
          Shape.whole(1, Limits.REFERENCES).node().list(),
          List.of(),
          "The steps after which the disk has time for one piece of advice or cleaning.");

  static final List<Field<?>> FIELDS = List.of(WRITE, FAULT, PREPAGE, ADVICE, CLEAN, IDLE);

  static Prices read(Node puzzle, References references) {
    Set<Integer> idle = new TreeSet<>();
    IDLE.of(puzzle).forEach(step -> idle.add(step.integer(1, Math.max(1, references.size() - 1))));
    if (idle.isEmpty() == (ADVICE.isIn(puzzle) || CLEAN.isIn(puzzle))) {
      throw IDLE.error(
          puzzle,
          "give 'idle', the steps after which the disk is idle, with 'adviceCost' or 'cleanCost'");
    }
    int price = WRITE.of(puzzle);
    int write = references.hasWrites() ? price : 0;
    return new Prices(
        FAULT.of(puzzle), write, PREPAGE.of(puzzle), ADVICE.of(puzzle), CLEAN.of(puzzle), idle);
  }

  /** Whether the player chooses only victims, and each fault costs 1. */
  boolean isPlain() {
    return fault == 1 && prepage.isEmpty() && idle.isEmpty();
  }

  /** Whether the cost is simply the number of faults. */
  boolean countsOnlyFaults() {
    return isPlain() && write == 0;
  }

  /** The cost of the first steps of a policy's run. */
  int of(Run run, int steps) {
    return run.cost(steps, write) + (fault - 1) * run.cost(steps, 0);
  }

  /** Lists the prices, such as "fault 4, write-back 4, clean 1". */
  String list(Cache cache) {
    List<String> items = new ArrayList<>(List.of(cache.miss() + " " + fault));
    if (write > 0) {
      items.add("write-back " + write);
    }
    prepage.ifPresent(cost -> items.add("prepage " + cost));
    advice.ifPresent(cost -> items.add("advice " + cost));
    clean.ifPresent(cost -> items.add("clean " + cost));
    return String.join(", ", items);
  }
}
