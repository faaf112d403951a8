package pagewalk.save;

import java.util.List;
import java.util.Optional;
import pagewalk.puzzle.Attempt;
import pagewalk.puzzle.Move;
import pagewalk.puzzle.Puzzle;
import pagewalk.puzzle.Reply;

/** An attempt that writes each move to the journal before returning its reply. */
public abstract sealed class Recording permits PracticeRecording, MarkedRecording {
  final Journal journal;

  /** The number of the attempt's last move in the journal. */
  int lastNumber;

  Recording(Journal journal, Optional<SavedAttempt> saved) {
    this.journal = journal;
    lastNumber = saved.map(SavedAttempt::lastNumber).orElse(0);
  }

  /** Begins an attempt, replacing any open one. Merely opening a puzzle saves nothing. */
  public static Recording begin(Journal journal, Puzzle puzzle) {
    PracticeRecording recording =
        new PracticeRecording(journal, new Attempt(puzzle), Optional.empty());
    recording.start();
    return recording;
  }

  /** A saved attempt, replayed on {@code puzzle}, which must have the problem that was saved. */
  public static Recording resume(Journal journal, Puzzle puzzle, SavedAttempt saved) {
    return new PracticeRecording(
        journal, Attempt.replay(puzzle, saved.moves()), Optional.of(saved));
  }

  public Clocks clocks() {
    return journal.clocks();
  }

  public abstract Attempt attempt();

  /** Plays a move and saves it. One that cannot be read changes nothing, and is not saved. */
  public abstract Reply play(String move);

  abstract String id();

  JournalLine line(JournalLine.Body body) {
    return line(body, JournalLine.Result.NONE);
  }

  JournalLine line(JournalLine.Body body, JournalLine.Result result) {
    return JournalLine.of(id(), clocks().calendar(), body, result);
  }

  /** The line of the move just played, which has this number. */
  JournalLine lastMove(int number, Reply reply) {
    List<Move> moves = attempt().history();
    return line(
        JournalLine.Played.of(number, moves.get(moves.size() - 1), Optional.of(reply)),
        JournalLine.Result.of(attempt()));
  }
}
