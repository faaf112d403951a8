package pagewalk.ssh;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.security.KeyPair;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.apache.sshd.common.channel.Channel;
import org.apache.sshd.common.channel.ChannelFactory;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.io.IoSession;
import org.apache.sshd.common.keyprovider.KeyPairProvider;
import org.apache.sshd.common.session.Session;
import org.apache.sshd.server.SshServer;
import org.apache.sshd.server.auth.UserAuth;
import org.apache.sshd.server.auth.UserAuthFactory;
import org.apache.sshd.server.session.ServerConnectionServiceFactory;
import org.apache.sshd.server.session.ServerSession;
import org.apache.sshd.server.session.ServerSessionImpl;
import org.apache.sshd.server.session.SessionFactory;
import pagewalk.classroom.Account;
import pagewalk.classroom.Accounts;
import pagewalk.classroom.Classroom;
import pagewalk.classroom.Joining;
import pagewalk.classroom.Seat;
import pagewalk.pack.Library;
import pagewalk.ssh.roster.Roster;
import pagewalk.text.InputException;

/** Serves one class. */
public final class Server {
  /** The most connections in all and for each player, and how long one may be idle. */
  public record Caps(int total, int each, Duration idle) {}

  /** Where to listen, where the class's files are, and who may come. */
  public record Settings(InetSocketAddress address, Path data, Joining joining, Caps caps) {}

  private record Method(String name, Supplier<UserAuth> make) implements UserAuthFactory {
    @Override
    public String getName() {
      return name;
    }

    @Override
    public UserAuth createUserAuth(ServerSession session) {
      return make.get();
    }
  }

  private final class Games implements ChannelFactory {
    @Override
    public String getName() {
      return "session";
    }

    @Override
    public Channel createChannel(Session session) {
      return new GameChannel(Server.this);
    }
  }

  private final Settings settings;
  private final Log log;
  private final ToIntFunction<Visit> program;
  private final Accounts accounts;
  private final Admission admission;
  private final Roster roster;
  private final Classroom classroom;
  private final KeyPair hostKey;
  private final ServedPacks shelf;
  private final ConnectionRegistry registry;
  private final SshServer ssh = Transport.create();
  private final ScheduledExecutorService routineMoves = Executors.newScheduledThreadPool(2);
  private final CountDownLatch stopped = new CountDownLatch(1);

  /** {@code program} runs each command that a player sends, and gives its exit status. */
  public Server(Settings settings, Library library, Log log, ToIntFunction<Visit> program) {
    this.settings = settings;
    this.log = log;
    this.program = program;
    accounts = Accounts.create(settings.data()).warningTo(log::say);
    admission = new Admission(accounts, settings.joining());
    roster = new Roster(accounts, log::say);
    classroom = new Classroom(accounts);
    hostKey = HostKey.in(settings.data());
    shelf = new ServedPacks(library, log);
    registry = new ConnectionRegistry(settings.caps());
  }

  /** The class's roster, which the server follows as its file changes. */
  public Roster roster() {
    return roster;
  }

  /** Starts listening. */
  public void start() {
    roster.refresh();
    Authenticator authenticator = new Authenticator(accounts, admission, registry, log);
    ssh.setUserAuthFactories(
        List.of(
            new Method("publickey", () -> new KeyAuth(authenticator)),
            new Method(
                TypedAuth.INTERACTIVE, () -> new TypedAuth(TypedAuth.INTERACTIVE, authenticator)),
            new Method(
                TypedAuth.PASSWORD, () -> new TypedAuth(TypedAuth.PASSWORD, authenticator))));
    ssh.setServiceFactories(
        List.of(new AuthService.Factory(), ServerConnectionServiceFactory.INSTANCE));
    ssh.setChannelFactories(List.of(new Games()));
    ssh.setSessionFactory(
        new SessionFactory(ssh) {
          @Override
          protected ServerSessionImpl doCreateSession(IoSession io) throws Exception {
            Connection connection = new Connection(ssh, io);
            registry.arrive(connection);
            return connection;
          }
        });
    ssh.setKeyPairProvider(KeyPairProvider.wrap(hostKey));
    ssh.setHost(settings.address().getAddress().getHostAddress());
    ssh.setPort(settings.address().getPort());
    try {
      ssh.start();
    } catch (IOException e) {
      throw new InputException(
          "cannot listen on "
              + ssh.getHost()
              + " port "
              + ssh.getPort()
              + ": "
              + InputException.reason(e)
              + ". Try another --port or --bind.");
    }
    everySecond(new SessionMonitor(registry, accounts, admission, settings.caps().idle())::look);
    everySecond(roster::refresh);
    everySecond(shelf::refresh);
  }

  @SuppressWarnings("FutureReturnValueIgnored")
  private void everySecond(Runnable routineMove) {
    Runnable guarded =
        () -> {
          try {
            routineMove.run();
          } catch (RuntimeException | StackOverflowError e) {
            // An escaping exception would cancel every later run.
            log.say("a periodic check failed: " + e);
          }
        };
    routineMoves.scheduleWithFixedDelay(guarded, 1, 1, TimeUnit.SECONDS);
  }

  /** What the teacher needs to know, and to pass on. */
  public List<String> describe() {
    InetAddress address = settings.address().getAddress();
    String host = address.isAnyLocalAddress() ? ownName() : settings.address().getHostString();
    return List.of(
        "Serving on "
            + ssh.getHost()
            + (address.isLoopbackAddress() ? ", for this machine only. " : ". ")
            + admission.describe(),
        "Data:     " + settings.data(),
        "Host key: " + KeyUtils.getFingerPrint(hostKey.getPublic()),
        "Connect:  ssh -p " + ssh.getPort() + " NAME@" + host);
  }

  private static String ownName() {
    try {
      return InetAddress.getLocalHost().getHostName();
    } catch (IOException nameless) {
      return "HOST";
    }
  }

  ConnectionRegistry registry() {
    return registry;
  }

  Seat seat(Account account) {
    return classroom.seat(account, shelf.packs(), admission.isOnRoster(account.name()));
  }

  /** Runs a player's command on the calling thread. */
  int host(Visit visit) {
    return program.applyAsInt(visit);
  }

  /** Tells the players, lets their games save, and closes. */
  public void stop() {
    registry.close();
    routineMoves.shutdown();
    registry.games().forEach(game -> game.interrupt("The server is stopping."));
    try {
      registry.awaitEmpty(GameChannel.GRACE);
      ssh.close(false).await(GameChannel.GRACE);
      ssh.close(true);
      // Games whose clients were not reading have only now been freed.
      registry.awaitEmpty(GameChannel.GRACE);
    } catch (IOException | InterruptedException e) {
      ssh.close(true);
    }
    log.say("stopped");
    stopped.countDown();
  }

  /** Blocks until {@link #stop} has finished. */
  public void awaitStop() {
    try {
      stopped.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
