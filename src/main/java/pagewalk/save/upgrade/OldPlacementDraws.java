package pagewalk.save.upgrade;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pagewalk.pack.generate.Draw;
import pagewalk.pack.generate.Spec;

/** The first edition's draws on placing processes in memory. */
final class OldPlacementDraws {
  private OldPlacementDraws() {}

  static Optional<Spec> placement(Draw draw) {
    List<Integer> holes =
        draw.random().distinct(draw.by(4, 5, 6), 30).stream().map(size -> 60 + size * 10).toList();
    List<Integer> requests = new ArrayList<>();
    while (requests.size() < draw.by(3, 4, 5)) {
      int tens = draw.random().between(5, 24);
      requests.add(tens * 10 + (draw.level() == 3 ? draw.random().between(1, 9) : 0));
    }
    return Optional.of(
        new Spec.Holes(draw.random().pick("first", "best", "worst"), holes, requests));
  }

  private static List<String> memory(Draw draw) {
    List<String> parts = new ArrayList<>(List.of("OS 96"));
    for (String name : List.of("A", "B", "C", "D").subList(0, draw.by(2, 3, 3))) {
      parts.add(name + " " + draw.random().between(5, 22) * 10);
      parts.add("hole " + draw.random().between(1, 4) * 32);
    }
    return parts;
  }

  static Optional<Spec> fragmentation(Draw draw) {
    List<String> memory = memory(draw);
    List<String> requests = List.of("X " + draw.random().between(20, 90), "measure");
    return Optional.of(new Spec.Memory("best", 32, null, null, memory, requests));
  }

  static Optional<Spec> swapping(Draw draw) {
    List<String> memory = memory(draw);
    String first = "X " + draw.random().between(14, 24) * 10;
    List<String> requests = List.of(first, "Y " + draw.random().between(8, 20) * 10);
    return Optional.of(new Spec.Memory("first", null, true, draw.level() == 3, memory, requests));
  }
}
