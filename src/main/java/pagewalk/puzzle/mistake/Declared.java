package pagewalk.puzzle.mistake;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The mistakes that are declared one by one, as constants of enums. */
final class Declared {
  static final List<Mistake> ALL =
      Stream.<Mistake[]>of(
              ReplacementMistake.values(),
              TranslationMistake.values(),
              MachineMistake.values(),
              SystemMistake.values(),
              CalculationMistake.values())
          .flatMap(Stream::of)
          .toList();

  private static final Map<String, Mistake> BY_ID =
      ALL.stream().collect(Collectors.toUnmodifiableMap(Mistake::id, mistake -> mistake));

  private Declared() {}

  static Optional<Mistake> of(String id) {
    return Optional.ofNullable(BY_ID.get(id));
  }
}
