package pagewalk.ui.lines;

import java.nio.file.InvalidPathException;
import org.jspecify.annotations.Nullable;
import pagewalk.game.Game;
import pagewalk.game.Retries;
import pagewalk.puzzle.Attempt;
import pagewalk.puzzle.Grade;
import pagewalk.puzzle.Puzzle;
import pagewalk.text.InputException;
import pagewalk.text.Text;

/** The whole game in plain text: one puzzle after another, with a short menu between them. */
public final class PlainGame {
  private final Game game;
  private final LineIo io;
  private @Nullable LinePlay last;

  private PlainGame(Game game, LineIo io) {
    this.game = game;
    this.io = io;
  }

  /** Plays until the player quits or the input ends. */
  public static void run(Game game, LineIo io) {
    PlainGame plain = new PlainGame(game, io);
    game.takeNotices().forEach(io::warn);
    boolean going = !game.isNew() || plain.take("continue");
    while (going) {
      plain.showMenu();
      going = io.read().map(plain::take).orElse(false);
    }
  }

  private void showMenu() {
    if (last != null
        && !game.coursework().covers(last.session().puzzle())
        && Retries.noneCanGain(game, last.session())) {
      io.say(
          "\nRetrying cannot add a star here"
              + (game.stars(last.session().puzzle()) < Grade.MOST_STARS
                  ? ", but 'restart' can."
                  : ": you have all three."));
    }
    io.say(
        "\nType "
            + game.upNext().map(next -> "'continue' for " + next.title() + ", ").orElse("")
            + (last == null || !game.coursework().canRestart(last.session().puzzle())
                ? ""
                : "'retry STEP', 'restart', ")
            + "'list', 'play PACK/ID' or 'quit'.");
    io.say(StudyMenu.OFFER);
    game.membership().ifPresent(member -> io.say(ClassMenu.OFFER));
  }

  /** Takes a line at the menu, and says whether the game goes on. */
  private boolean take(String line) {
    String command = Text.fold(line);
    if (command.matches("quit|exit|q")) {
      return false;
    }
    if (command.matches("continue|next|c|n") && game.upNext().isPresent()) {
      return play(game.upNext().get());
    }
    if (last != null && (last.session().isRestart(line) || Attempt.goesBack(line))) {
      Retries.warning(game, last.session(), line).ifPresent(text -> io.say(text + "."));
      last.take(line);
      return last.session().attempt().isOver() || last.toEnd();
    }
    if (command.equals("list")) {
      PackList.text(game, io, false);
    } else if (command.startsWith("play ")) {
      try {
        return play(game.find(line.strip().substring("play".length()).strip()));
      } catch (InputException | InvalidPathException e) {
        io.warn(String.valueOf(e.getMessage()));
      }
    } else if (!StudyMenu.take(line, game, io)
        && game.membership().filter(member -> ClassMenu.take(command, member, io)).isEmpty()) {
      io.say(Text.quote(line) + " is not a command here.");
    }
    return true;
  }

  private boolean play(Puzzle puzzle) {
    try {
      last = new LinePlay(game, game.open(puzzle), io, new PlainTranscript(io, game));
    } catch (InputException refusal) {
      io.warn(String.valueOf(refusal.getMessage()));
      return true;
    }
    return last.fromOpening();
  }
}
