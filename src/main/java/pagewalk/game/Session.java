package pagewalk.game;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.LongSupplier;
import pagewalk.puzzle.Attempt;
import pagewalk.puzzle.Command;
import pagewalk.puzzle.Position;
import pagewalk.puzzle.Puzzle;
import pagewalk.puzzle.Reply;
import pagewalk.save.Recording;
import pagewalk.text.Text;

/** A puzzle being played and saved. If it is timed, the time spent is saved as moves. */
public final class Session {
  private final Recording recording;
  private final List<String> notes;

  /** The seconds until a quiz ends, which run down even while the student is away. */
  private final Optional<LongSupplier> countdown;

  /** The stopwatch's reading when the time spent was last saved. */
  private Instant stamped;

  /** {@code notes} are for the player to read before the first move. */
  public Session(Recording recording, List<String> notes) {
    this(recording, notes, Optional.empty());
  }

  Session(Recording recording, List<String> notes, Optional<LongSupplier> countdown) {
    this.recording = recording;
    this.notes = new ArrayList<>(notes);
    this.countdown = countdown;
    stamped = recording.clocks().stopwatch().instant();
  }

  /** Adds something for the player to read before the first move. */
  public Session noting(String note) {
    if (!note.isEmpty()) {
      notes.add(note);
    }
    return this;
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }

  public Attempt attempt() {
    return recording.attempt();
  }

  public Puzzle puzzle() {
    return attempt().puzzle();
  }

  public Position position() {
    return attempt().position();
  }

  /** Whether this is a quiz that has not begun, whose board may change with its terms. */
  public boolean isWaitingToBegin() {
    return countdown.isPresent() && position().timer().isEmpty() && !attempt().isOver();
  }

  /** Plays and saves a move. */
  public Reply play(String move) {
    boolean running = position().timer().isPresent();
    saveTime(1);
    return running && attempt().isOver()
        ? Reply.unreadable("Time was up before that, and the paper has been handed in.")
        : recording.play(move);
  }

  private long secondsUsed(Position.Timer timer) {
    if (countdown.isPresent()) {
      return timer.allowed() - countdown.get().getAsLong();
    }
    Duration unsaved = Duration.between(stamped, recording.clocks().stopwatch().instant());
    return timer.used() + Math.max(0, unsaved.toSeconds());
  }

  /** The seconds left, if the puzzle is timed. */
  public Optional<Long> secondsLeft() {
    return position().timer().map(timer -> Math.max(0, timer.allowed() - secondsUsed(timer)));
  }

  /** The time left as text, such as "12:05 left". */
  public Optional<String> timeLeft() {
    return secondsLeft()
        .map(left -> String.format(Locale.ROOT, "%d:%02d left", left / 60, left % 60));
  }

  /**
   * Saves the time spent if time is up or, in a mock exam, if {@code least} seconds are unsaved.
   */
  public void saveTime(int least) {
    Position.Timer timer = position().timer().orElse(null);
    if (timer == null) {
      return;
    }
    long used = secondsUsed(timer);
    if (used >= timer.allowed() || (countdown.isEmpty() && used - timer.used() >= least)) {
      stamped = stamped.plusSeconds(used - timer.used());
      recording.play("clock " + used);
    }
  }

  /** Whether a line asks for a fresh attempt, and is not a move. */
  public boolean isRestart(String line) {
    return Command.of(line) == Command.Word.RESTART
        && (attempt().isOver() || !puzzle().problem().hasMove(Text.fold(line)));
  }
}
