package pagewalk.save;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import pagewalk.puzzle.Attempt;
import pagewalk.puzzle.Move;
import pagewalk.puzzle.Puzzle;
import pagewalk.puzzle.Reply;

/** An attempt whose every move is in the journal before it is answered. */
public final class Recording {
  private final Journal journal;
  private final Attempt attempt;
  private String id;
  private boolean unshared;

  /** How many of the attempt's lines this game has read or written. */
  private int seen;

  private int lastNumber;

  private Recording(Journal journal, Attempt attempt, String id) {
    this.journal = journal;
    this.attempt = attempt;
    this.id = id;
  }

  /**
   * A new attempt, which takes the place of any open one. Just looking at a puzzle saves nothing.
   */
  public static Recording begin(Journal journal, Puzzle puzzle) {
    Attempt attempt = new Attempt(puzzle);
    Recording recording = new Recording(journal, attempt, newId());
    if (attempt.isOver() || journal.progress().open(puzzle.progressKey()).isPresent()) {
      JournalLine start =
          recording.line(JournalLine.Start.of(puzzle, true), JournalLine.Result.of(attempt));
      journal.append(progress -> List.of(start));
    }
    return recording;
  }

  /** A saved attempt, replayed on {@code puzzle}, which must have the problem that was saved. */
  public static Recording resume(Journal journal, Puzzle puzzle, SavedAttempt saved) {
    Recording recording = new Recording(journal, Attempt.replay(puzzle, saved.moves()), saved.id());
    recording.seen = saved.entries().size();
    saved.replayable().forEach(entry -> recording.lastNumber = entry.number());
    return recording;
  }

  public Clocks clocks() {
    return journal.clocks();
  }

  public Attempt attempt() {
    return attempt;
  }

  /** Plays a move and saves it. One that cannot be read changes nothing, and is not saved. */
  public Reply play(String move) {
    if (unshared) {
      return playUnlessOvertaken(move);
    }
    // Marking can take a while, so other games are not kept from the journal for it.
    Reply reply = attempt.play(move);
    if (reply.verdict() != Reply.Verdict.UNREADABLE) {
      journal.append(progress -> records(progress, reply));
    }
    return reply;
  }

  /**
   * Refuses moves once another game has moved in this attempt, so that neither can try out answers
   * for the other.
   */
  public Recording unshared() {
    unshared = true;
    return this;
  }

  /** The check and the move are one step, under the journal's lock. */
  private Reply playUnlessOvertaken(String move) {
    AtomicReference<Reply> outcome =
        new AtomicReference<>(
            Reply.unreadable(
                "This attempt has moved on in another connection. Leave it and open it again to"
                    + " carry on."));
    journal.append(
        progress -> {
          if (!isOvertaken(progress)) {
            outcome.set(attempt.play(move));
          }
          Reply reply = Objects.requireNonNull(outcome.get());
          return reply.verdict() == Reply.Verdict.UNREADABLE ? List.of() : records(progress, reply);
        });
    return Objects.requireNonNull(outcome.get());
  }

  private boolean isOvertaken(Progress progress) {
    Puzzle puzzle = attempt.puzzle();
    return progress
        .attempt(id)
        .map(known -> known.entries().size() != seen)
        .orElseGet(() -> progress.begun(puzzle.progressKey(), puzzle.seed()).isPresent());
  }

  /** The lines of the move just played, which count as saved from now on. */
  private List<JournalLine> records(Progress progress, Reply reply) {
    Optional<SavedAttempt> known = progress.attempt(id);
    List<Move> moves = attempt.history();
    List<JournalLine> records = new ArrayList<>();
    if (known.isEmpty() || known.get().entries().size() != seen) {
      known.ifPresent(any -> journal.notices().overtaken());
      id = newId();
      seen = 0;
      lastNumber = 0;
      records.add(line(JournalLine.Start.of(attempt.puzzle(), false), JournalLine.Result.NONE));
      // The copies leave out diagnoses and results, which have been counted once already.
      for (Move earlier : moves.subList(0, moves.size() - 1)) {
        records.add(moveLine(earlier, Optional.empty(), JournalLine.Result.NONE));
      }
    }
    records.add(
        moveLine(moves.get(moves.size() - 1), Optional.of(reply), JournalLine.Result.of(attempt)));
    return records;
  }

  private JournalLine moveLine(Move move, Optional<Reply> reply, JournalLine.Result result) {
    seen++;
    return line(JournalLine.Played.of(++lastNumber, move, reply), result);
  }

  private JournalLine line(JournalLine.Body body, JournalLine.Result result) {
    return JournalLine.of(id, clocks().calendar(), body, result);
  }

  private static String newId() {
    return HexFormat.of()
        .toHexDigits(new SplittableRandom().nextLong() ^ ProcessHandle.current().pid());
  }
}
