package pagewalk.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Drafts about the fault handler and about placement. */
final class SystemDrafts {
  private SystemDrafts() {}

  /**
   * A few random steps and then a last one, which is the point of the topic.
   *
   * @param pool the steps to choose from, parted by semicolons
   */
  static Optional<String> kernel(
      Draw draw, String machine, String opening, String pool, String closing) {
    List<String> steps =
        new ArrayList<>(opening.isEmpty() ? List.of() : List.of(opening.split(";", -1)));
    for (int i = draw.by(2, 3, 4); i > 0; i--) {
      steps.addAll(List.of(draw.dice().pick(pool.split(";", -1)).split("/", -1)));
    }
    steps.addAll(List.of(draw.dice().pick(closing.split(";", -1)).split("/", -1)));
    return Draw.json(
        "'kind':'kernel',$,'run':['$']$",
        machine,
        String.join("','", steps),
        draw.level() == 3 ? ",'ask':['traps']" : "");
  }

  static Optional<String> placement(Draw draw) {
    List<Integer> holes =
        draw.dice().distinct(draw.by(4, 5, 6), 30).stream().map(size -> 60 + size * 10).toList();
    List<Integer> requests =
        IntStream.range(0, draw.by(3, 4, 5))
            .mapToObj(
                i ->
                    draw.dice().between(5, 24) * 10
                        + (draw.level() == 3 ? draw.dice().between(1, 9) : 0))
            .toList();
    return Draw.json(
        "'kind':'place','fit':'$','holes':$,'requests':$",
        draw.dice().pick("first", "best", "worst"),
        holes,
        requests);
  }

  private static List<String> memory(Draw draw) {
    List<String> parts = new ArrayList<>(List.of("'OS 96'"));
    for (String name : List.of("A", "B", "C", "D").subList(0, draw.by(2, 3, 3))) {
      parts.add("'" + name + " " + draw.dice().between(5, 22) * 10 + "'");
      parts.add("'hole " + draw.dice().between(1, 4) * 32 + "'");
    }
    return parts;
  }

  static Optional<String> fragmentation(Draw draw) {
    return Draw.json(
        "'kind':'place','fit':'best','block':32,'memory':$,'requests':['X $','measure']",
        memory(draw),
        draw.dice().between(20, 90));
  }

  static Optional<String> swapping(Draw draw) {
    return Draw.json(
        "'kind':'place','fit':'first','swap':true,'compact':$,'memory':$,'requests':['X $','Y $']",
        draw.level() == 3,
        memory(draw),
        draw.dice().between(14, 24) * 10,
        draw.dice().between(8, 20) * 10);
  }
}
