package pagewalk.kinds.build;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import pagewalk.text.InputException;
import pagewalk.text.Numbers;
import pagewalk.text.Text;

/** Reads the words of a move in order, and throws an {@link InputException} at a wrong one. */
final class Words {
  private final Deque<String> rest;

  Words(String move) {
    rest = new ArrayDeque<>(List.of(move.split(" +", -1)));
    rest.removeIf(String::isEmpty);
  }

  /** Takes the next word if it matches. */
  boolean skip(String pattern) {
    boolean matches = !rest.isEmpty() && rest.getFirst().matches(pattern);
    if (matches) {
      rest.removeFirst();
    }
    return matches;
  }

  private String next(String noun) {
    if (rest.isEmpty()) {
      throw new InputException("the " + noun + " is missing");
    }
    return rest.removeFirst();
  }

  String oneOf(String noun, List<String> known) {
    String word = next(noun);
    if (!known.contains(word)) {
      throw new InputException(
          "the %s must be %s, not %s".formatted(noun, Text.list(known, "or"), Text.quote(word)));
    }
    return word;
  }

  long number(String noun, long least, long most) {
    String word = next(noun);
    OptionalLong value = Numbers.parse(word);
    if (value.isEmpty() || value.getAsLong() < least || value.getAsLong() > most) {
      throw new InputException(
          "the %s must be from %s to %s, not %s".formatted(noun, least, most, Text.quote(word)));
    }
    return value.getAsLong();
  }

  /**
   * Consumes permission letters in any order and returns them as "r-x", or "" if there are none.
   */
  String permissions() {
    String letters = Objects.requireNonNullElse(rest.peekFirst(), "");
    return skip("[rwx-]{1,3}") ? "rwx".replaceAll("[^-" + letters.replace("-", "") + "]", "-") : "";
  }

  void end() {
    if (!rest.isEmpty()) {
      throw new InputException(Text.quote(rest.getFirst()) + " does not belong in that move");
    }
  }

  /** Takes all that is left, without its spaces. */
  String remainder() {
    String joined = String.join("", rest);
    rest.clear();
    return joined;
  }
}
