package pagewalk.save;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pagewalk.pack.exam.Exam;
import pagewalk.puzzle.Origin;
import pagewalk.puzzle.Puzzle;

/**
 * The stars and named mistakes in a student's journal, for the class report. Reading them changes
 * nothing on disk.
 */
public final class Tally {
  /** A puzzle's "PACK/ID", and where it came from. A teacher's may have the same key. */
  public record Played(String key, Origin origin) {}

  private final JournalFile file;
  private final Map<String, Played> puzzleOfAttempt = new HashMap<>();
  private final Map<Played, List<String>> topics = new HashMap<>();
  private final Map<Played, Integer> stars = new HashMap<>();
  private final Map<String, Integer> mistakes = new HashMap<>();
  private final Map<String, String> scoreKeyOfAttempt = new HashMap<>();
  private final Map<String, Integer> scores = new HashMap<>();
  private final Map<Played, FirstAttempt> firstAttempts = new HashMap<>();
  private final Set<String> quizAttempts = new HashSet<>();
  private int unread;

  /** Of the journal in a folder. It is empty until {@link #refresh}. */
  public Tally(Path folder) {
    file = new JournalFile(folder);
  }

  /** Takes in what has been added since the last time. */
  public void refresh() throws IOException {
    JournalFile.AppendedLines added = file.peek();
    if (added.fromStart()) {
      Stream.of(puzzleOfAttempt, topics, stars, mistakes, scoreKeyOfAttempt, scores, firstAttempts)
          .forEach(Map::clear);
      quizAttempts.clear();
      unread = 0;
    }
    for (byte[] line : added.lines()) {
      JournalLine.read(line)
          .filter(read -> !read.isNewer())
          .ifPresentOrElse(this::add, () -> unread++);
    }
  }

  /**
   * A quiz is marked by the gradebook. Its lines have stars only if it had closed when it ended.
   */
  private boolean isOfQuiz(JournalLine line) {
    if (line.body() instanceof JournalLine.Start start
        && Exam.isExam(start.spec())
        && Origin.of(start.puzzle(), start.packTitle(), start::spec) == Origin.PACK) {
      quizAttempts.add(line.attempt());
    }
    return quizAttempts.contains(line.attempt());
  }

  private void add(JournalLine line) {
    if (isOfQuiz(line)) {
      return;
    }
    if (line.body() instanceof JournalLine.Start start) {
      Played puzzle =
          new Played(start.puzzle(), Origin.of(start.puzzle(), start.packTitle(), start::spec));
      puzzleOfAttempt.put(line.attempt(), puzzle);
      firstAttempts.putIfAbsent(puzzle, FirstAttempt.begun(line.attempt(), start));
      scoreKeyOfAttempt.put(line.attempt(), JournalLine.scoreKey(start.puzzle(), start.spec()));
      topics.put(puzzle, start.texts("topics").stream().distinct().toList());
    }
    line.namedMistakes().forEach(name -> mistakes.merge(name, 1, Integer::sum));
    Played puzzle = puzzleOfAttempt.get(line.attempt());
    if (puzzle != null) {
      firstAttempts.computeIfPresent(puzzle, (any, first) -> first.after(line));
      line.score()
          .ifPresent(
              score ->
                  scores.merge(
                      scoreKeyOfAttempt.getOrDefault(line.attempt(), ""), score, Math::min));
      line.stars().ifPresent(earned -> stars.merge(puzzle, earned, Math::max));
    }
  }

  /** The best stars at each finished puzzle. */
  public Map<Played, Integer> starsByPuzzle() {
    return Collections.unmodifiableMap(stars);
  }

  /** A puzzle's topics when it was last begun. */
  public List<String> topicsOf(Played puzzle) {
    return topics.getOrDefault(puzzle, List.of());
  }

  /** The lowest score at a puzzle as it now stands. */
  public Optional<Integer> bestScore(Puzzle puzzle) {
    return Optional.ofNullable(scores.get(JournalLine.scoreKey(puzzle.key(), puzzle.json())));
  }

  /** How often each named mistake was made. */
  public Map<String, Integer> mistakes() {
    return Collections.unmodifiableMap(mistakes);
  }

  /** How many lines were damaged, or of a newer format. */
  public int unread() {
    return unread;
  }

  /** The first attempt at each puzzle that was begun. */
  public Map<Played, FirstAttempt> firstAttempts() {
    return Collections.unmodifiableMap(firstAttempts);
  }
}
