package pagewalk.game;

import java.nio.file.Path;
import java.util.Optional;
import pagewalk.text.InputException;
import pagewalk.text.Text;

/**
 * Starts a player afresh, or goes back to before that. Each action says what it has done, or throws
 * {@code InputException}.
 */
public record Resets(Game game) {

  /** On a server, a fresh journal would give a student fresh attempts at set work. */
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
