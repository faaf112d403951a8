package pagewalk.game;

import java.util.List;
import pagewalk.puzzle.Attempt;
import pagewalk.puzzle.Position;
import pagewalk.puzzle.Puzzle;
import pagewalk.puzzle.Reply;
import pagewalk.save.Recording;
import pagewalk.text.Text;

/**
 * A puzzle being played and saved. {@code notes} are for the player to read before the first move.
 */
public record Session(Recording recording, List<String> notes) {
  public Attempt attempt() {
    return recording.attempt();
  }

  public Puzzle puzzle() {
    return attempt().puzzle();
  }

  public Position position() {
    return attempt().position();
  }

  /** Plays and saves a move. */
  public Reply play(String move) {
    return recording.play(move);
  }

  /** Whether a line asks for a fresh attempt, and is not a move. */
  public boolean isRestart(String line) {
    String words = Text.fold(line);
    return words.equals("restart puzzle")
        || (words.equals("restart") && (attempt().isOver() || !puzzle().problem().hasMove(words)));
  }
}
