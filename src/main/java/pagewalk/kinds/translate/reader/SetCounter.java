package pagewalk.kinds.translate.reader;

import static pagewalk.input.json.Field.conditional;

import java.util.Map;
import pagewalk.input.json.Field;
import pagewalk.input.json.Node;

/** Assigns a set and a way to each listed entry of a TLB or a cache. */
record SetCounter(
    String owner, int sets, int ways, NumberReader numbers, Map<Integer, Integer> waysTaken) {
  static final Field<Node> SET =
      conditional(
          "set", NumberReader.FIGURE, "The set that it is in. Not needed if there is only one.");

  int set(Node entry) {
    long set = sets == 1 && !SET.isIn(entry) ? 0 : numbers.number(SET.of(entry));
    if (Long.compareUnsigned(set, sets) >= 0) {
      throw SET.error(
          entry, "the last set of this %s is %s".formatted(owner, numbers.show(sets - 1)));
    }
    return (int) set;
  }

  int takeWay(Node place, int set) {
    int way = waysTaken.merge(set, 1, Integer::sum) - 1;
    if (way >= ways) {
      throw place.error(
          "there is no room left for it in the %s's set %s".formatted(owner, numbers.show(set)));
    }
    return way;
  }
}
