package pagewalk.kinds.evict;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import pagewalk.input.json.Node;

/**
 * What things cost in free play. A move with no price is not on offer.
 *
 * @param idle the steps after which the disk has time for one piece of advice or cleaning
 */
record Prices(
    int fault,
    int write,
    OptionalInt prepage,
    OptionalInt advice,
    OptionalInt clean,
    Set<Integer> idle) {
  private static final int DEAREST = 1000;

  static Prices read(Node puzzle, int steps) {
    Prices prices =
        new Prices(
            puzzle.optional("faultCost").map(cost -> cost.integer(1, DEAREST)).orElse(1),
            price(puzzle, "writeCost").orElse(0),
            price(puzzle, "prepageCost"),
            price(puzzle, "adviceCost"),
            price(puzzle, "cleanCost"),
            puzzle.items("idle").stream()
                .map(step -> step.integer(1, Math.max(1, steps - 1)))
                .collect(Collectors.toSet()));
    if (prices.idle().isEmpty() == (prices.advice().isPresent() || prices.clean().isPresent())) {
      throw puzzle
          .field("idle")
          .error(
              "give the steps after which the disk is idle together with 'adviceCost' or"
                  + " 'cleanCost'");
    }
    return prices;
  }

  private static OptionalInt price(Node puzzle, String field) {
    return puzzle.optional(field).stream().mapToInt(cost -> cost.integer(0, DEAREST)).findFirst();
  }

  /** Whether victims are all that there is to choose, at one for each fault. */
  boolean isPlain() {
    return fault == 1 && prepage.isEmpty() && idle.isEmpty();
  }

  /** "fault 4, write-back 4, clean 1". */
  String list() {
    List<String> items = new ArrayList<>(List.of("fault " + fault));
    if (write > 0) {
      items.add("write-back " + write);
    }
    prepage.ifPresent(cost -> items.add("prepage " + cost));
    advice.ifPresent(cost -> items.add("advice " + cost));
    clean.ifPresent(cost -> items.add("clean " + cost));
    return String.join(", ", items);
  }
}
