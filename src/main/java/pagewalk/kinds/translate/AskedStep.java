package pagewalk.kinds.translate;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;
import pagewalk.input.json.Node;
import pagewalk.kinds.translate.reader.RawReader;

/** The steps that {@code ask} may list. Those that a machine has no use for are passed over. */
public enum AskedStep {
  SWITCH,
  SEGMENT,
  SPLIT,
  PAGE,
  OFFSET,
  SET,
  TAG,
  TLB,
  INDEX,
  ENTRY,
  DECODE,
  HASH,
  PROBE,
  CHECK,
  REASON,
  EVICT,
  WRITE_BACK,
  VICTIM,
  COPY,
  NEEDS_COPY,
  BITS,
  READS,
  CACHE_FIELDS,
  CACHE,
  BYTE,
  TIME,
  FINAL;

  static Set<AskedStep> asked(Node puzzle) {
    if (puzzle.optional("ask").isEmpty()) {
      Set<AskedStep> steps = EnumSet.complementOf(EnumSet.of(NEEDS_COPY, BITS, READS, FINAL));
      Node machine = puzzle.field("machine");
      if (RawReader.isRaw(machine)) {
        steps.removeAll(Set.of(SPLIT, OFFSET));
      } else if (machine.optional("cache").isEmpty()) {
        // A list of moves that has won a dump must go on winning it.
        steps.remove(BYTE);
      }
      return steps;
    }
    return puzzle.items("ask").stream()
        .map(item -> item.oneOf(AskedStep.class))
        .collect(Collectors.toSet());
  }
}
