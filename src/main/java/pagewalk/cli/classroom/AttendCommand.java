package pagewalk.cli.classroom;

import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.ToIntBiFunction;
import pagewalk.classroom.Accounts;
import pagewalk.classroom.ClassList;
import pagewalk.classroom.Classroom;
import pagewalk.classroom.PlayerNames;
import pagewalk.classroom.Seat;
import pagewalk.text.InputException;
import pagewalk.ui.Host;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code pagewalk attend}. */
@Command(
    name = "attend",
    description =
        "Be one player's forced command under an existing sshd, with the limits of 'serve'.")
public final class AttendCommand extends ClassCommand implements Callable<Integer> {
  @Parameters(paramLabel = "NAME", description = "The player whom sshd has let in.")
  String name = "";

  /** Runs a player's command line, and gives its exit status. */
  private final ToIntBiFunction<Host, String> hosted;

  public AttendCommand(ToIntBiFunction<Host, String> hosted) {
    this.hosted = hosted;
  }

  @Override
  public Integer call() {
    String player = PlayerNames.require(name);
    Accounts accounts = Accounts.create(folder()).warningTo(this::warn);
    Optional<ClassList.Status> status =
        accounts.classList().find(player).map(ClassList.Entry::status);
    if (status.equals(Optional.of(ClassList.Status.REMOVED))) {
      throw new InputException("Your teacher has removed this name.");
    }
    Seat seat =
        new Classroom(accounts).seat(accounts.enrol(player), parent.library().packs(), true);
    Host host = parent.host().seated(seat);
    return hosted.applyAsInt(host, host.environment().getOrDefault("SSH_ORIGINAL_COMMAND", ""));
  }
}
