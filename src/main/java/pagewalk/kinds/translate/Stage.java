package pagewalk.kinds.translate;

import java.util.List;
import java.util.Set;

/** The steps of one translation, in the order in which they are asked. */
enum Stage {
  SPLIT,
  PAGE,
  OFFSET,
  CHECK,
  ADDRESS,
  BITS;

  /** What {@code ask} may list. The address, or the fault, is always asked for. */
  static final List<String> OPTIONAL = List.of("split", "page", "offset", "check", "bits");

  static final Set<String> STANDARD = Set.of("split", "page", "offset", "check");
}
