package pagewalk.save;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import pagewalk.puzzle.Attempt;
import pagewalk.puzzle.Puzzle;

/**
 * An attempt in someone else's journal, for their teacher to read.
 *
 * @param stars those that it last ended with, if it ended
 */
public record PastAttempt(
    SavedAttempt saved, Instant begun, Optional<Integer> stars, List<TimedMove> moves) {
  /** A move with the time at which it was saved, and the stars if it finished the attempt. */
  public record TimedMove(String text, Instant at, Optional<Integer> stars) {}

  /** Every attempt in a folder's journal, oldest first. Nothing on disk changes. */
  public static List<PastAttempt> all(Path folder, Runnable onUnreadableLine) throws IOException {
    Map<String, PastAttempt> attempts = new LinkedHashMap<>();
    for (byte[] line : new JournalFile(folder).peek().lines()) {
      JournalLine.parse(line)
          .flatMap(JournalLine::read)
          .ifPresentOrElse(read -> add(attempts, read), onUnreadableLine);
    }
    return List.copyOf(attempts.values());
  }

  private static void add(Map<String, PastAttempt> attempts, JournalLine line) {
    PastAttempt known = attempts.get(line.attempt());
    if (line.body() instanceof JournalLine.Start start) {
      List<TimedMove> moves = new ArrayList<>();
      start.moves().forEach(move -> moves.add(new TimedMove(move, line.time(), Optional.empty())));
      line.stars()
          .ifPresent(stars -> moves.add(new TimedMove("", line.time(), Optional.of(stars))));
      attempts.put(
          line.attempt(),
          new PastAttempt(
              new SavedAttempt(line.attempt(), start), line.time(), line.stars(), moves));
    } else if (line.body() instanceof JournalLine.Move move && known != null) {
      known.saved.add(move.n(), move.move(), Objects.requireNonNullElse(move.verdict(), ""));
      attempts.put(
          line.attempt(),
          new PastAttempt(known.saved, known.begun, line.stars().or(known::stars), known.moves));
      known.moves.add(new TimedMove(move.move(), line.time(), line.stars()));
    }
  }

  /** Played back on its puzzle, as it would be resumed. */
  public Attempt replay(Puzzle puzzle) {
    return Replay.of(puzzle, saved);
  }
}
