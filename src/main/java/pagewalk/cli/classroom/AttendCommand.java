package pagewalk.cli.classroom;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.ToIntBiFunction;
import pagewalk.classroom.Accounts;
import pagewalk.classroom.ClassList;
import pagewalk.classroom.Classroom;
import pagewalk.classroom.Names;
import pagewalk.classroom.Seat;
import pagewalk.cli.common.GameCommand;
import pagewalk.cli.common.Host;
import pagewalk.text.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code pagewalk attend}. */
@Command(
    name = "attend",
    description =
        "Be one player's forced command under an existing sshd, with the limits of 'serve'.")
public final class AttendCommand implements Callable<Integer> {
  @ParentCommand GameCommand parent;
  @Mixin DataOption data;

  @Parameters(paramLabel = "NAME", description = "The player whom sshd has let in.")
  String name = "";

  /** Runs a player's command line, and gives its exit status. */
  private final ToIntBiFunction<Host, String> hosted;

  public AttendCommand(ToIntBiFunction<Host, String> hosted) {
    this.hosted = hosted;
  }

  @Override
  public Integer call() {
    String player = Names.require(name);
    Accounts accounts = Accounts.create(data.folder(parent)).warningTo(parent.io()::warn);
    if (accounts
        .classList()
        .find(player)
        .filter(entry -> entry.status() == ClassList.Status.REMOVED)
        .isPresent()) {
      throw new InputException("Your teacher has removed this name.");
    }
    Seat seat =
        new Classroom(accounts).seat(accounts.enrol(player), parent.library().packs(), true);
    Host host = parent.host();
    return hosted.applyAsInt(
        new Host(
            host.environment(),
            host.in(),
            host.out(),
            host.err(),
            host.tty(),
            Optional.of(seat),
            UTF_8),
        host.environment().getOrDefault("SSH_ORIGINAL_COMMAND", ""));
  }
}
