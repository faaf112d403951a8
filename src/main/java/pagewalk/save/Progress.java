package pagewalk.save;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pagewalk.puzzle.Origin;
import pagewalk.puzzle.Puzzle;

/** What the journal adds up to: each attempt, and the best stars for each puzzle. */
public final class Progress {
  private final Map<String, SavedAttempt> attempts = new HashMap<>();
  private final Map<String, List<SavedAttempt>> byPuzzle = new LinkedHashMap<>();
  private final Map<String, Integer> stars = new HashMap<>();
  private final Map<String, Integer> scores = new HashMap<>();

  /** When each variant of a pack's puzzle was first begun, in seconds since 1970. */
  private final Map<String, Long> begun = new HashMap<>();

  private final History history;
  private final boolean abridged;
  private @Nullable SavedAttempt latest;
  private @Nullable SavedAttempt latestOnMap;

  Progress() {
    history = new History();
    abridged = false;
  }

  /** From a {@link Checkpoint}. */
  Progress(DataInputStream in) throws IOException {
    abridged = true;
    history = new History(in);
    Checkpoint.readCounts(in, stars);
    Checkpoint.readCounts(in, scores);
    for (int left = in.readInt(); left > 0; left--) {
      begun.put(Checkpoint.readText(in), in.readLong());
    }
    for (int left = in.readInt(); left > 0; left--) {
      SavedAttempt attempt = new SavedAttempt(in);
      attempts.put(attempt.id(), attempt);
      byPuzzle.computeIfAbsent(attempt.progressKey(), key -> new ArrayList<>()).add(attempt);
      latest = in.readBoolean() ? attempt : latest;
      latestOnMap = in.readBoolean() ? attempt : latestOnMap;
    }
  }

  /** Leaves out the attempts that are over, but for the last at each puzzle. */
  void writeTo(DataOutputStream out) throws IOException {
    history.writeTo(out);
    Checkpoint.writeCounts(out, stars);
    Checkpoint.writeCounts(out, scores);
    out.writeInt(begun.size());
    for (Map.Entry<String, Long> variant : begun.entrySet()) {
      Checkpoint.writeText(out, variant.getKey());
      out.writeLong(variant.getValue());
    }
    List<SavedAttempt> kept =
        byPuzzle.values().stream()
            .flatMap(
                played ->
                    played.stream()
                        .filter(attempt -> attempt.isOpen() || attempt.equals(played.get(0))))
            .toList();
    out.writeInt(kept.size());
    for (SavedAttempt attempt : kept) {
      attempt.writeTo(out);
      out.writeBoolean(attempt.equals(latest));
      out.writeBoolean(attempt.equals(latestOnMap));
    }
  }

  /** Whether the line may go on with an attempt that a checkpoint left out. */
  boolean lacksAttemptOf(JournalLine line) {
    return abridged && line.body() instanceof JournalLine.Move && attempt(line.attempt()).isEmpty();
  }

  void apply(JournalLine line) {
    if (line.body() instanceof JournalLine.Start start) {
      SavedAttempt attempt = new SavedAttempt(line.attempt(), start);
      if (start.seed() != 0 && attempt.origin() == Origin.PACK) {
        begun.putIfAbsent(start.puzzle() + " " + start.seed(), line.time().getEpochSecond());
      }
      if (start.restart()) {
        of(attempt.progressKey()).forEach(SavedAttempt::close);
      }
      attempts.put(attempt.id(), attempt);
      touch(attempt, line);
    } else if (line.body() instanceof JournalLine.Settings chosen) {
      history.set(chosen.settings());
    } else if (line.body() instanceof JournalLine.Move move) {
      attempt(line.attempt())
          .ifPresent(
              attempt -> {
                attempt.add(move.n(), move.move(), Objects.requireNonNullElse(move.verdict(), ""));
                touch(attempt, line);
              });
    }
  }

  private void touch(SavedAttempt attempt, JournalLine line) {
    List<SavedAttempt> others =
        byPuzzle.computeIfAbsent(attempt.progressKey(), key -> new ArrayList<>());
    others.remove(attempt);
    others.add(0, attempt);
    latest = attempt;
    latestOnMap = attempt.origin().isOnMap() ? attempt : latestOnMap;
    history.add(attempt, line);
    line.score()
        .ifPresent(
            score ->
                scores.merge(
                    JournalLine.scoreKey(attempt.key(), attempt.spec()), score, Math::min));
    if (line.stars().isPresent()) {
      stars.merge(attempt.progressKey(), line.stars().get(), Math::max);
      attempt.close();
    }
  }

  Optional<SavedAttempt> attempt(String id) {
    return Optional.ofNullable(attempts.get(id));
  }

  private List<SavedAttempt> of(String key) {
    return byPuzzle.getOrDefault(key, List.of());
  }

  /** The best stars ever earned at a puzzle. */
  public int stars(String key) {
    return stars.getOrDefault(key, 0);
  }

  /** The lowest score at a puzzle as it now stands. */
  public Optional<Integer> bestScore(Puzzle puzzle) {
    return Optional.ofNullable(scores.get(JournalLine.scoreKey(puzzle.key(), puzzle.json())));
  }

  /** When a pack's puzzle was first begun with this seed, which is not 0. */
  public Optional<Instant> begun(String key, long seed) {
    return Optional.ofNullable(begun.get(key + " " + seed)).map(Instant::ofEpochSecond);
  }

  /** Whether a puzzle was ever played to its end, even for no stars. */
  public boolean isFinished(String key) {
    return stars.containsKey(key);
  }

  /** The attempt to resume: of a puzzle's open ones, the last played. */
  public Optional<SavedAttempt> open(String key) {
    return of(key).stream().filter(SavedAttempt::isOpen).findFirst();
  }

  /** The attempt last played, at any puzzle. */
  public Optional<SavedAttempt> latest() {
    return Optional.ofNullable(latest);
  }

  /** The attempt last played, leaving out drills, exams and daily puzzles. */
  public Optional<SavedAttempt> latestOnMap() {
    return Optional.ofNullable(latestOnMap);
  }

  /** The last attempt at each puzzle ever played. */
  public List<SavedAttempt> latestOfEach() {
    return byPuzzle.values().stream().map(played -> played.get(0)).toList();
  }

  public History history() {
    return history;
  }
}
