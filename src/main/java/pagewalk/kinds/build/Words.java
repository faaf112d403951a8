package pagewalk.kinds.build;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pagewalk.machine.mmu.Operation;
import pagewalk.text.InputException;
import pagewalk.text.Numbers;
import pagewalk.text.Text;

/**
 * The words of a move, taken from the front. One that does not fit throws an {@link
 * InputException}.
 */
final class Words {
  private final Deque<String> rest;

  Words(String move) {
    rest =
        Pattern.compile(" +")
            .splitAsStream(move)
            .filter(word -> !word.isEmpty())
            .collect(Collectors.toCollection(ArrayDeque::new));
  }

  /** Takes the next word if it matches. */
  boolean skip(String pattern) {
    boolean matches = !rest.isEmpty() && rest.getFirst().matches(pattern);
    if (matches) {
      rest.removeFirst();
    }
    return matches;
  }

  String next(String noun) {
    if (rest.isEmpty()) {
      throw new InputException("the " + noun + " is missing");
    }
    return rest.removeFirst();
  }

  String oneOf(String noun, List<String> known) {
    String word = next(noun);
    if (!known.contains(word)) {
      throw new InputException(
          "the " + noun + " must be " + Text.list(known, "or") + ", not " + Text.quote(word));
    }
    return word;
  }

  long number(String noun, long least, long most) {
    String word = next(noun);
    return Numbers.parse(word).stream()
        .filter(value -> value >= least && value <= most)
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "the "
                        + noun
                        + " must be from "
                        + least
                        + " to "
                        + most
                        + ", not "
                        + Text.quote(word)));
  }

  /** Rights such as "r-x", from their letters in any order, if they come next. */
  Optional<String> rights() {
    if (rest.isEmpty() || !rest.getFirst().matches("[rwx-]{1,3}")) {
      return Optional.empty();
    }
    String letters = rest.removeFirst();
    return Optional.of(
        Stream.of(Operation.values())
            .map(
                operation ->
                    operation.isAllowedBy(letters) ? String.valueOf(operation.letter()) : "-")
            .collect(Collectors.joining()));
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
