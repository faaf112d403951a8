package pagewalk.cli.classroom;

import static pagewalk.cli.common.UsageException.require;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.ToIntBiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pagewalk.classroom.Accounts;
import pagewalk.classroom.Joining;
import pagewalk.cli.common.UsageException;
import pagewalk.ssh.Log;
import pagewalk.ssh.Server;
import pagewalk.text.Text;
import pagewalk.ui.Host;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code pagewalk serve}. */
@Command(name = "serve", description = "Serve the game to a class over SSH.")
public final class ServeCommand extends ClassCommand implements Runnable {
  private static final String CODE_VARIABLE = "PAGEWALK_JOIN_CODE";
  private static final int LAST_PORT = 65_535;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port: 2222 by default, or 0 for any that is free.")
  int port = 2222;

  @Option(
      names = "--bind",
      paramLabel = "ADDRESS",
      description = "Where to listen: 127.0.0.1 by default, or 0.0.0.0 for everywhere.")
  String bind = "127.0.0.1";

  @Option(
      names = "--join-code",
      paramLabel = "CODE",
      description = "New players must type this. " + CODE_VARIABLE + " also sets it.")
  @Nullable String joinCode;

  @Mixin RosterOptions roster;

  @Option(names = "--open", description = "Let anyone join.")
  boolean open;

  @Option(names = "--max-connections", paramLabel = "N", description = "In all: 1200 by default.")
  int most = 1200;

  @Option(
      names = "--max-per-player",
      paramLabel = "N",
      description = "Connections for each player: 4 by default.")
  int mostEach = 4;

  @Option(
      names = "--idle-minutes",
      paramLabel = "N",
      description = "Close a game after this long without a key: 120 by default.")
  double idleMinutes = 120;

  /** Runs a player's command line, and gives its exit status. */
  private final ToIntBiFunction<Host, String> hosted;

  public ServeCommand(ToIntBiFunction<Host, String> hosted) {
    this.hosted = hosted;
  }

  @Override
  public void run() {
    require(port >= 0 && port <= LAST_PORT, "--port must be from 0 to " + LAST_PORT);
    require(most > 0 && mostEach > 0, "--max-connections and --max-per-player must be 1 or more");
    require(
        idleMinutes > 0 && idleMinutes <= 1e6,
        "--idle-minutes must be above 0, and at most a million");
    InetAddress address = address();

    Log log = new Log(this::warn);
    Path folder = folder();
    Joining joining = joining(address, folder);
    Duration idle = Duration.ofMillis(Math.round(idleMinutes * 60_000));
    Server.Caps caps = new Server.Caps(most, mostEach, idle);
    Server.Settings settings =
        new Server.Settings(new InetSocketAddress(address, port), folder, joining, caps);
    Server server = new Server(settings, parent.library(), log, hosted);
    Accounts accounts = Accounts.existing(folder);
    roster.applyTo(server.roster());
    server.start();
    accounts.keep(joining);
    accounts.assignments().keepPackFolders(parent.packFolders());
    // A stop signal is the normal way to end a server, so exit with status 0, not 143.
    Runnable stop =
        () -> {
          server.stop();
          Runtime.getRuntime().halt(0);
        };
    Runtime.getRuntime().addShutdownHook(new Thread(stop, "stop-server"));
    server.describe().forEach(this::say);
    server.awaitStop();
  }

  private InetAddress address() {
    try {
      return InetAddress.getByName(bind);
    } catch (UnknownHostException e) {
      throw new UsageException("--bind: " + Text.quote(bind) + " is not an address", e);
    }
  }

  /** Who may join: as the options specify, or else the class's previous setting. */
  private Joining joining(InetAddress address, Path folder) {
    require(
        Stream.of(joinCode != null, roster.isGiven(), open).filter(given -> given).count() <= 1,
        "give only one of --join-code, --roster and --open");
    if (roster.isGiven() || open) {
      return open ? Joining.OPEN : Joining.ROSTER_ONLY;
    }
    if (joinCode != null) {
      return byCode(joinCode);
    }
    Joining before = Files.exists(folder) ? Accounts.create(folder).joining() : Joining.OPEN;
    String code = parent.host().environment().get(CODE_VARIABLE);
    if (code != null && !before.isRosterOnly()) {
      return byCode(code);
    }
    require(
        !before.open() || address.isLoopbackAddress(),
        "others can reach %s, so say who may join: --join-code CODE, --roster FILE or --open"
            .formatted(Text.quote(bind)));
    return before;
  }

  private static Joining byCode(String code) {
    require(
        code.codePoints().anyMatch(Character::isLetterOrDigit),
        "the join code must have a letter or a digit in it");
    return Joining.byCode(code);
  }
}
