package pagewalk.save;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import pagewalk.puzzle.Move;
import pagewalk.text.InputException;
import pagewalk.text.Text;

/** What the player has yet to be told about their saves. */
final class Notices {
  private final String where;
  private final List<String> waiting = new ArrayList<>();
  private final Set<String> told = new HashSet<>();
  private boolean failing;

  Notices(Path journal) {
    where = show(journal);
  }

  synchronized List<String> take() {
    List<String> taken = List.copyOf(waiting);
    waiting.clear();
    return taken;
  }

  void unreadable(IOException cause) {
    tellOnce("Your saves cannot be read: " + where + ": " + InputException.reason(cause) + ".");
  }

  void tailKeptAside(Path aside) {
    tell(
        "The last line of your saves was cut short. Everything before it has loaded, and the"
            + " damaged part is kept in "
            + show(aside)
            + ".");
  }

  void tailStuck(IOException cause) {
    tellOnce(
        "The last line of "
            + where
            + " is cut short, and cannot be put aside: "
            + InputException.reason(cause)
            + ". Everything before it has loaded.");
  }

  void damaged(Optional<Path> copy) {
    tellOnce(
        "Some lines of "
            + where
            + " are damaged. The rest has loaded"
            + copy.map(path -> ", and they are copied to " + show(path)).orElse("")
            + ".");
  }

  void newer() {
    tellOnce(
        where
            + " was written by a newer pagewalk, so it is left as it is and new moves are not"
            + " saved. Upgrade pagewalk, or use --saves with another folder.");
  }

  void lockless() {
    tellOnce(
        "This disk cannot lock files, so "
            + where
            + " is saved without a lock. Run one game at a time, or a move could be lost.");
  }

  void overtaken() {
    tell(
        "Another game has moved in this attempt. This one goes on as an attempt of its own, and"
            + " each can be finished.");
  }

  /** Told once for each run of failures. */
  synchronized void writeFailed(IOException cause) {
    if (!failing) {
      failing = true;
      tell(
          "Cannot save to "
              + where
              + ": "
              + InputException.reason(cause)
              + ". What was saved is safe. You can play on, and each move will try again.");
    }
  }

  synchronized void writeWorked() {
    if (failing) {
      failing = false;
      tell("Saving works again, and every move is now on disk.");
    }
  }

  void syncFailed(IOException cause) {
    tellOnce(
        "Your last moves may not have reached the disk: " + InputException.reason(cause) + ".");
  }

  void settingsLost() {
    tell("Your new settings are not saved.");
  }

  void movesLost(SavedAttempt attempt) {
    tell(
        "Not saved in full: "
            + attempt.key()
            + ". Its moves were: "
            + attempt.moves().stream().map(Move::text).collect(Collectors.joining("; ")));
  }

  private synchronized void tellOnce(String notice) {
    if (told.add(notice)) {
      waiting.add(notice);
    }
  }

  private synchronized void tell(String notice) {
    waiting.add(notice);
  }

  private static String show(Path path) {
    return Text.clean(path.toString());
  }
}
