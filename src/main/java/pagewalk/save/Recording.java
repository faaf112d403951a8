package pagewalk.save;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import pagewalk.puzzle.Attempt;
import pagewalk.puzzle.Puzzle;
import pagewalk.puzzle.Reply;

/** An attempt whose every move is in the journal before it is answered. */
public final class Recording {
  private final Journal journal;
  private final Attempt attempt;
  private String id;
  private List<String> saved;

  private boolean unshared;

  /**
   * The moves that the journal had when this game last looked, even if some are now judged
   * differently.
   */
  private List<String> journalled = List.of();

  private Recording(Journal journal, Attempt attempt, String id, List<String> saved) {
    this.journal = journal;
    this.attempt = attempt;
    this.id = id;
    this.saved = saved;
  }

  /**
   * A new attempt, which takes the place of any open one. Just looking at a puzzle saves nothing.
   */
  public static Recording begin(Journal journal, Puzzle puzzle, long seed) {
    Attempt attempt = new Attempt(puzzle, seed);
    Recording recording = new Recording(journal, attempt, newId(), List.of());
    if (attempt.isOver() || journal.progress().open(puzzle.progressKey()).isPresent()) {
      JournalLine start = recording.line(recording.start(true), JournalLine.Result.of(attempt));
      journal.append(progress -> List.of(start));
    }
    return recording;
  }

  /** A saved attempt, replayed on the puzzle that it began with. */
  public static Recording resume(Journal journal, Puzzle puzzle, SavedAttempt saved) {
    Attempt attempt = Replay.of(puzzle, saved);
    // A move that is now judged differently drops out, so the rest go on as a new attempt.
    Recording recording = new Recording(journal, attempt, saved.id(), List.copyOf(attempt.moves()));

    recording.journalled = saved.moves();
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
    return progress
        .attempt(id)
        .map(known -> !known.moves().equals(journalled))
        .orElseGet(() -> progress.begun(attempt.puzzle().key(), attempt.seed()).isPresent());
  }

  /** The records of the move just played, which count as saved from now on. */
  private List<JournalLine> records(Progress progress, Reply reply) {
    Optional<SavedAttempt> known = progress.attempt(id);
    List<JournalLine> records = new ArrayList<>();
    if (known.isEmpty() || !known.get().moves().equals(saved)) {
      boolean corrected = !saved.equals(journalled);
      if (known.isPresent() && !corrected) {
        journal.notices().overtaken();
      }
      id = newId();
      records.add(line(start(corrected), JournalLine.Result.NONE));
    }
    int number = attempt.moves().size();
    String diagnosis = reply.diagnosis().isEmpty() ? null : reply.diagnosis();
    records.add(
        line(
            new JournalLine.Move(
                number,
                attempt.moves().get(number - 1),
                reply.verdict().word(),
                diagnosis,
                diagnosis == null ? null : reply.confirmed()),
            JournalLine.Result.of(attempt)));
    saved = List.copyOf(attempt.moves());
    journalled = saved;
    return records;
  }

  private JournalLine.Start start(boolean restart) {
    Puzzle puzzle = attempt.puzzle();
    return new JournalLine.Start(
        puzzle.key(),
        puzzle.packTitle(),
        attempt.seed(),
        restart,
        saved,
        puzzle.json().getAsJsonObject());
  }

  private JournalLine line(JournalLine.Body body, JournalLine.Result result) {
    return JournalLine.of(id, clocks().calendar(), body, result);
  }

  private static String newId() {
    return HexFormat.of()
        .toHexDigits(new SplittableRandom().nextLong() ^ ProcessHandle.current().pid());
  }
}
