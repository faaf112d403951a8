package pagewalk.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pagewalk.game.Game;
import pagewalk.game.Session;
import pagewalk.pack.Library;
import pagewalk.save.Journal;
import pagewalk.ui.lines.LineIo;
import pagewalk.ui.lines.PlainGame;
import pagewalk.ui.terminal.LocalTerminal;
import pagewalk.ui.terminal.Look;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** {@code pagewalk} by itself, and the options that every command shares. */
@Command(
    name = "pagewalk",
    description =
        "Be the operating system: a game that teaches virtual memory. With no command, it opens the"
            + " game.",
    subcommands = {PlayCommand.class, ListCommand.class, SolveCommand.class, SimCommand.class})
final class GameCommand implements Runnable {
  private final Host host;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(names = "--version", description = "Show the version.")
  boolean version;

  @Option(
      names = "--packs",
      paramLabel = "DIR",
      scope = ScopeType.INHERIT,
      description = "Add the packs in this folder.")
  List<Path> packs = new ArrayList<>();

  @Option(
      names = "--saves",
      paramLabel = "DIR",
      scope = ScopeType.INHERIT,
      description = "Keep progress here, instead of in PAGEWALK_SAVES or your data folder.")
  @Nullable Path saves;

  @Option(names = "--ascii", scope = ScopeType.INHERIT, description = "Use only ASCII characters.")
  boolean ascii;

  @Option(names = "--plain", description = "Play in lines of text, as suits a screen reader.")
  boolean plain;

  GameCommand(Host host) {
    this.host = host;
  }

  @Override
  public void run() {
    if (version) {
      io().say(
              "pagewalk "
                  + Objects.requireNonNullElse(
                      Main.class.getPackage().getImplementationVersion(), "unpackaged"));
      return;
    }
    withGame(
        game -> {
          if (!playOnScreen(game, Optional.empty())) {
            PlainGame.run(game, io());
          }
        });
  }

  LineIo io() {
    return new LineIo(host.in(), host.out(), host.err(), !look().unicode());
  }

  Library library() {
    return new Library(packs);
  }

  /** Opens the saves for an action, and reports whatever trouble it has not shown itself. */
  void withGame(Consumer<Game> action) {
    Library library = library();
    Journal journal = new Journal(saves == null ? host.savesFolder() : saves);
    Game game = new Game(library, journal);
    try (journal) {
      action.accept(game);
    } finally {
      game.takeNotices().forEach(io()::warn);
    }
  }

  /** Plays full screen, or returns false at once if plain text is wanted or is all there is. */
  boolean playOnScreen(Game game, Optional<Session> first) {
    return !plain
        && host.interactive()
        && !"dumb".equals(host.environment().get("TERM"))
        && LocalTerminal.play(game, first, look());
  }

  private Look look() {
    return Look.of(host.environment(), ascii);
  }
}
