package pagewalk.cli;

import java.io.IOError;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import pagewalk.pack.Library;

/**
 * The jar's entry point. Opening the game takes less time than picocli takes to start, so the
 * plainest calls go straight there. Every other call, and every wrong one, goes to {@link Main}.
 */
public final class Launch {
  private Launch() {}

  public static void main(String[] args) {
    if (args.length == 0 || !List.of("sim", "plot", "cut").contains(args[0])) {
      Library.prefetch();
    }
    // No option has such a type, and looking for them loads a hundred classes.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
    Optional<GameCommand> game = plainCall(Host.real(), args);
    if (game.isEmpty()) {
      Main.main(args);
    } else {
      System.exit(play(game.get()));
    }
  }

  /** The game, if the call names no command and gives no option but --saves and --ascii. */
  static Optional<GameCommand> plainCall(Host host, String... args) {
    GameCommand game = new GameCommand(host);
    for (int i = 0; i < args.length; i++) {
      if (args[i].equals("--ascii") && !game.ascii) {
        game.ascii = true;
      } else if (args[i].equals("--saves")
          && game.saves == null
          && i + 1 < args.length
          && args[i + 1].matches("[\\w/.][\\w/. -]*")) {
        game.saves = Path.of(args[++i]);
      } else {
        return Optional.empty();
      }
    }
    return Optional.of(game);
  }

  static int play(GameCommand game) {
    try {
      game.run();
      return 0;
    } catch (RuntimeException | LinkageError | VirtualMachineError | IOError e) {
      return Main.failed(e, game.io());
    }
  }
}
