package pagewalk.game;

import java.nio.file.Path;
import java.util.Optional;
import pagewalk.text.InputException;
import pagewalk.text.Text;

/**
 * Resets a player's progress, or undoes a reset. Each action returns a message that says what it
 * did, or throws {@code InputException}.
 */
public record Resets(Game game) {

  /** False on a server, where a new journal would give a student new attempts at assignments. */
  public boolean areAllowed() {
    return game.membership().isEmpty();
  }

  public boolean canUndo() {
    return areAllowed() && game.journal().lastPutAside().isPresent();
  }

  public String reset() {
    if (!areAllowed()) {
      throw new InputException(
          "progress on a class's server cannot be reset, since the teacher's marks come from it");
    }
    Optional<Path> aside = game.journal().reset();
    game.reload();
    if (aside.isEmpty()) {
      return "There is no progress to reset.";
    }
    return "Your progress is reset, and Progress on the map can bring it back. It is kept in %s."
        .formatted(Text.clean(aside.get().toString()));
  }

  public String undo() {
    if (!canUndo()) {
      throw new InputException("there is no earlier progress to bring back");
    }
    game.journal().restore(game.journal().lastPutAside().orElseThrow());
    game.reload();
    return "Your earlier progress is back. Whatever you played since is kept aside in its turn.";
  }
}
