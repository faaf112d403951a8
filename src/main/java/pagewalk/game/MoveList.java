package pagewalk.game;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pagewalk.puzzle.Attempt;
import pagewalk.puzzle.Limits;
import pagewalk.puzzle.Prompt;
import pagewalk.puzzle.Reply;

/** Splits a line that lists several moves into those moves. */
final class MoveList {
  private MoveList() {}

  /** Splits a line that was unreadable as one move. Returns fewer than two if it is not a list. */
  static List<String> split(String line, Attempt attempt) {
    if (attempt.position().takesLineWhole() || line.getBytes(UTF_8).length > Limits.LINE_BYTES) {
      return List.of();
    }
    if (line.contains(";")) {
      return pieces(line, ";");
    }
    // Do not split a number such as 3,5: the comma is a typo, and must not cost a star.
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
   * Whether a move is a complete answer, and not the start of a list such as a set of pages. A list
   * with a typo must not be marked on its first item alone. The test uses a copy of the attempt, so
   * nothing is played.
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
