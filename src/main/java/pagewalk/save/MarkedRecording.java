package pagewalk.save;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import pagewalk.puzzle.Attempt;
import pagewalk.puzzle.Move;
import pagewalk.puzzle.Reply;
import pagewalk.text.InputException;

/**
 * An attempt at assigned work. A move that cannot be saved is undone, and its reply is never shown.
 * Moves are refused once another connection has made a move in any attempt at the puzzle, so that a
 * student cannot use one connection to try out answers for the other.
 */
public final class MarkedRecording extends Recording {
  private final Supplier<Attempt> blank;
  private final List<String> groups;
  private final Runnable check;
  private final String id;
  private Attempt attempt;

  /** The state of the puzzle's attempts when this game last read or wrote them. */
  private List<Integer> seen;

  /**
   * Begins an attempt, or resumes a saved one.
   *
   * @param blank makes the attempt with no moves
   * @param groups the student's sections or groups, which are saved with the start
   * @param check throws an {@link InputException} if nothing more may be saved
   */
  public MarkedRecording(
      Journal journal,
      Supplier<Attempt> blank,
      Optional<SavedAttempt> saved,
      List<String> groups,
      Runnable check) {
    super(journal, saved);
    this.blank = blank;
    this.groups = groups;
    this.check = check;
    attempt = replayed(saved.map(SavedAttempt::moves).orElse(List.of()));
    id = saved.map(SavedAttempt::id).orElse(SavedAttempt.idOfWork(attempt.puzzle().seed()));
    seen = revisions(journal.progress());
  }

  private Attempt replayed(List<Move> moves) {
    Attempt fresh = blank.get();
    moves.forEach(fresh::restore);
    return fresh;
  }

  private List<Integer> revisions(Progress progress) {
    return progress.of(attempt.puzzle().progressKey()).map(SavedAttempt::revision).toList();
  }

  @Override
  public Attempt attempt() {
    return attempt;
  }

  @Override
  String id() {
    return id;
  }

  /**
   * Saves the start now, and not with the first move.
   *
   * @throws InputException if it cannot be saved
   */
  public void saveStart() {
    JournalLine.Result result =
        attempt.history().isEmpty() ? JournalLine.Result.of(attempt) : JournalLine.Result.NONE;
    save(progress -> start(progress, result));
  }

  /**
   * Records that the student is about to see the worked answers.
   *
   * @throws InputException if it cannot be saved
   */
  public void saveReview() {
    save(progress -> List.of(line(new JournalLine.Reviewed())));
  }

  @Override
  public Reply play(String move) {
    List<Move> before = List.copyOf(attempt.history());
    Reply reply = attempt.play(move);
    if (reply.verdict() == Reply.Verdict.UNREADABLE) {
      return reply;
    }
    try {
      Stream<JournalLine> played = Stream.of(lastMove(lastNumber + 1, reply));
      save(
          progress ->
              Stream.concat(start(progress, JournalLine.Result.NONE).stream(), played).toList());
      lastNumber++;
      return reply;
    } catch (InputException unsaved) {
      attempt = replayed(before);
      return Reply.unreadable(String.valueOf(unsaved.getMessage()));
    }
  }

  /** Returns the attempt's start line, or no lines if the journal already has it. */
  private List<JournalLine> start(Progress progress, JournalLine.Result result) {
    return progress.attempt(id).filter(known -> !known.lacksStart()).isPresent()
        ? List.of()
        : List.of(line(JournalLine.Start.of(attempt.puzzle(), true, groups), result));
  }

  private void save(Function<Progress, List<JournalLine>> make) {
    journal.appendNow(
        progress -> {
          check.run();
          if (!revisions(progress).equals(seen)) {
            throw new InputException(
                "This work has been regraded, or has moved on in another connection. Leave it and"
                    + " open it again.");
          }
          return make.apply(progress);
        });
    seen = revisions(journal.progress());
  }
}
