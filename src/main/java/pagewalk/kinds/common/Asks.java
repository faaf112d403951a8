package pagewalk.kinds.common;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import pagewalk.input.json.Node;

/** Reads the field {@code ask}, with which a puzzle picks the sub-steps that the player must do. */
public final class Asks {
  private Asks() {}

  /** The sub-steps listed, which must be among {@code known}; with no list, {@code standard}. */
  public static Set<String> read(Node puzzle, List<String> known, Set<String> standard) {
    return puzzle
        .optional("ask")
        .map(ask -> ask.items().stream().map(item -> item.oneOf(known)).collect(Collectors.toSet()))
        .orElse(standard);
  }
}
