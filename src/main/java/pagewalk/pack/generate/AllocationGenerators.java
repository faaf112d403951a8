package pagewalk.pack.generate;

import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Generates calculations on how many frames and pages to give a process. */
final class AllocationGenerators {
  private AllocationGenerators() {}

  private static Optional<Spec> sum(String name, Object given) {
    return Optional.of(new Spec.Sum(name, given));
  }

  static Optional<Spec> prepaging(Draw draw) {
    record Given(String service, String extra, int pages) {}
    return sum(
        "prepaging",
        new Given(
            draw.random().pick(4, 5, 8, 10) + "ms",
            draw.random().between(1, draw.by(4, 8, 16)) * draw.by(200, 100, 50) + "us",
            draw.random().between(3, 8)));
  }

  static Optional<Spec> shares(Draw draw) {
    record Given(int frames, List<Integer> sizes) {}
    return sum(
        "shares",
        new Given(
            draw.random().between(4, 12) * draw.by(10, 10, 8),
            draw.random().distinct(draw.by(2, 3, 4), 15).stream()
                .map(size -> (size + 1) * draw.by(10, 10, 9))
                .toList()));
  }

  static Optional<Spec> load(Draw draw) {
    record Given(int frames, List<Integer> workingSets) {}
    List<Integer> sets =
        draw.random().distinct(draw.by(4, 5, 7), 30).stream().map(size -> size + 6).toList();
    int all = sets.stream().mapToInt(Integer::intValue).sum();
    return sum(
        "load",
        new Given(Math.max(Collections.max(sets), all * draw.random().between(4, 8) / 10), sets));
  }
}
