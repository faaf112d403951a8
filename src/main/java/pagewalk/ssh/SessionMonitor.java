package pagewalk.ssh;

import java.time.Duration;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import pagewalk.classroom.Account;
import pagewalk.classroom.Accounts;
import pagewalk.text.FileStamp;
import pagewalk.text.InputException;

/**
 * Once a second, closes the games of idle players, and of those whom the teacher has reset or
 * removed.
 */
final class SessionMonitor {
  private static final Duration NOTICE = Duration.ofMinutes(2);
  private static final String REVOKED = "Your teacher has reset or removed this name.";

  private final ConnectionRegistry registry;
  private final Accounts accounts;
  private final Admission admission;
  private final Duration limit;
  private final Duration warnAfter;
  private final Set<Connection> revoked = new HashSet<>();
  private FileStamp revocations;

  SessionMonitor(ConnectionRegistry registry, Admission admission, Duration limit) {
    this.registry = registry;
    this.accounts = admission.accounts();
    this.admission = admission;
    this.limit = limit;
    this.warnAfter = Collections.max(List.of(limit.minus(NOTICE), limit.dividedBy(2)));
    this.revocations = accounts.revocations();
  }

  void look() {
    FileStamp now = accounts.revocations();
    boolean changed = !now.equals(revocations);
    revocations = now;
    // The games on these revoked connections have had a second to print their last message.
    revoked.forEach(connection -> connection.dismiss(REVOKED));
    revoked.clear();
    for (Connection connection : registry.callers()) {
      Account account = connection.account().orElse(null);
      if (account != null && (admission.excludes(account.name()) || (changed && !holds(account)))) {
        revoked.add(connection);
      } else if (connection.idle().minus(GameChannel.GRACE).compareTo(limit) > 0) {
        connection.close(true);
      }
    }
    registry.games().forEach(this::look);
  }

  private boolean holds(Account account) {
    try {
      return accounts.find(account.name()).filter(now -> now.continues(account)).isPresent();
    } catch (InputException unreadable) {
      return false;
    }
  }

  private void look(GameChannel game) {
    game.stopIfAbandoned();
    Duration idle = game.connection().idle();
    if (game.isOverdue()) {
      game.connection().close(true);
    } else if (revoked.contains(game.connection())) {
      game.end(REVOKED);
    } else if (idle.compareTo(limit) > 0) {
      game.interrupt("Closed, as no key was pressed for a long time.");
    } else if (idle.compareTo(warnAfter) > 0) {
      game.warn("Still there? Press a key, or the game will soon close.");
    }
  }
}
