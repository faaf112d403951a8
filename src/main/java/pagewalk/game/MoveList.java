package pagewalk.game;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pagewalk.puzzle.Attempt;
import pagewalk.puzzle.Limits;
import pagewalk.puzzle.Prompt;
import pagewalk.puzzle.Reply;

/** Cuts a line that is not itself a move into the moves that it lists. */
final class MoveList {
  private MoveList() {}

  /** The moves of a line that the attempt could not read whole. Fewer than two if it is no list. */
  static List<String> split(String line, Attempt attempt) {
    if (attempt.position().takesLineWhole() || line.getBytes(UTF_8).length > Limits.LINE_BYTES) {
      return List.of();
    }
    if (line.contains(";")) {
      return pieces(line, ";");
    }
    // In a number, such as 3,5, a comma is a typing error that must not cost a star.
    boolean number = attempt.position().prompt().filter(prompt -> prompt.radix() > 0).isPresent();
    List<String> moves = pieces(line, number ? "(?<!\\d),|,(?!\\d)" : ",");
    return moves.size() >= 2 && isWholeAnswer(attempt, moves.get(0)) ? moves : List.of();
  }

  private static List<String> pieces(String line, String separator) {
    return Stream.of(line.split(separator))
        .map(String::strip)
        .filter(piece -> !piece.isEmpty())
        .toList();
  }

  /**
   * Whether a move can be read, and cannot be the start of a list, as one of a set of pages can. A
   * list with a typo in it must not be marked by its first item. A copy of the attempt is asked, so
   * that nothing is played.
   */
  private static boolean isWholeAnswer(Attempt attempt, String move) {
    Attempt copy = attempt.copy();
    Predicate<String> readable = line -> copy.play(line).verdict() != Reply.Verdict.UNREADABLE;
    Stream<String> offered =
        copy.position().prompt().stream()
            .flatMap(prompt -> prompt.choices().stream())
            .map(Prompt.Choice::move);
    return Stream.concat(Stream.of(move), offered)
            .map(item -> move + ", " + item)
            .noneMatch(readable)
        && readable.test(move);
  }
}
