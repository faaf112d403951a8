package pagewalk.pack.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Generates questions on contiguous allocation. An exam shows only the initial memory layout. */
public final class HoleGenerators {
  private static final List<String> FITS = List.of("first", "best", "worst", "next");

  private HoleGenerators() {}

  private record Place(
      String fit,
      @Nullable List<Integer> holes,
      @Nullable List<String> memory,
      List<String> requests,
      @Nullable Integer block,
      @Nullable Boolean swap,
      @Nullable Boolean compact,
      boolean unaided,
      @Nullable Boolean renumber) {}

  /** A placement question to which no other fit algorithm gives the same answers. */
  static Optional<Spec> placement(Draw draw) {
    SeededRandom random = draw.random();
    List<Integer> holes =
        random.distinct(draw.by(4, 5, 6), 40).stream().map(size -> 105 + size * 10).toList();
    List<String> requests = new ArrayList<>();
    while (requests.size() < holes.size()) {
      int tens = random.between(6, 30) * 10;
      requests.add(String.valueOf(tens + (draw.level() == 3 ? random.pick(0, 2, 4, 6, 8) : 0)));
    }
    Function<String, Spec> under =
        fit ->
            new Spec("place", new Place(fit, holes, null, requests, null, null, null, true, null));
    String fit = FITS.get(random.between(0, draw.by(2, 3, 3)));
    List<String> answers = under.apply(fit).answers();
    Stream<List<String>> others =
        FITS.stream().filter(other -> !other.equals(fit)).map(under).map(Spec::answers);
    boolean distinctive = Set.copyOf(answers).size() > 2 && others.noneMatch(answers::equals);
    return distinctive ? Optional.of(under.apply(fit)) : Optional.empty();
  }

  private static List<String> memory(
      Draw draw, int processes, int unit, int mostUnits, int mostHole) {
    List<String> parts = new ArrayList<>(List.of("OS " + 4 * unit));
    List<Integer> sizes = draw.random().distinct(processes, mostUnits);
    for (int index = 0; index < processes; index++) {
      parts.add(Character.toString('A' + index) + " " + (sizes.get(index) + 3) * unit);
      parts.add("hole " + draw.random().between(2, mostHole) * unit);
    }
    return parts;
  }

  /** A fragmentation question. The initial processes waste nothing, so only new ones round up. */
  static Optional<Spec> fragmentation(Draw draw) {
    SeededRandom random = draw.random();
    int block = random.pick(8, 16, 32);
    List<String> requests = new ArrayList<>();
    for (String name : List.of("X", "Y", "Z").subList(0, draw.by(2, 3, 3))) {
      requests.add(name + " " + (random.between(1, 5) * block + random.between(1, block - 1)));
    }
    if (draw.level() > 1) {
      requests.add(random.between(1, 2), "free " + random.pick("A", "B", "C"));
    }
    requests.add("measure");
    String fit = random.pick("first", "best", "worst");
    List<String> memory = memory(draw, draw.by(3, 3, 4), block, 6, 9);
    return Spec.of("place", new Place(fit, null, memory, requests, block, null, null, true, null))
        .filter(place -> !place.answers().contains("wait"));
  }

  /** Some process has to be swapped out, and at the hardest level memory is compacted too. */
  public static Optional<Spec> swapping(Draw draw, @Nullable Boolean renumber) {
    List<String> requests =
        Stream.of("X", "Y", "Z", "W")
            .limit(draw.by(3, 3, 4))
            .map(name -> name + " " + (draw.random().between(3, 26) * 10 + 5))
            .toList();
    String fit = draw.random().pick("first", "best");
    List<String> memory = memory(draw, draw.by(4, 5, 5), 10, 18, 12);
    boolean compact = draw.level() == 3;
    Place place = new Place(fit, null, memory, requests, null, true, compact, true, renumber);
    List<String> answers = new Spec("place", place).answers();
    boolean suitable =
        answers.stream().anyMatch(answer -> answer.matches("swap [A-E]"))
            && answers.contains("compact") == compact
            && answers.stream().distinct().count() + 1 >= answers.size();
    return suitable ? Spec.of("place", place) : Optional.empty();
  }
}
