package pagewalk.kinds.translate;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;
import pagewalk.json.Node;

/** The steps that {@code ask} may list. Those that a machine has no use for are passed over. */
enum Stage {
  SWITCH,
  SEGMENT,
  SPLIT,
  PAGE,
  OFFSET,
  SET,
  TAG,
  TLB,
  INDEX,
  HASH,
  PROBE,
  CHECK,
  VICTIM,
  COPY,
  NEEDS_COPY,
  BITS,
  READS;

  static Set<Stage> asked(Node puzzle) {
    if (puzzle.optional("ask").isEmpty()) {
      return EnumSet.complementOf(EnumSet.of(NEEDS_COPY, BITS, READS));
    }
    return puzzle.items("ask").stream()
        .map(item -> item.oneOf(Stage.class))
        .collect(Collectors.toSet());
  }
}
