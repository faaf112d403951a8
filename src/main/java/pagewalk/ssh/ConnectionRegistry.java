package pagewalk.ssh;

import java.time.Duration;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import pagewalk.text.Text;

/** Tracks connections and enforces their limits. Nothing is sent to a client under its lock. */
final class ConnectionRegistry {
  private static final int MOST_WAITING = 512;

  /** A connection idle this long may be dead, so the player's new one may replace it. */
  private static final Duration STALE = Duration.ofMinutes(5);

  private final Server.Caps caps;
  private final Set<Connection> waiting = new LinkedHashSet<>();
  private final Map<Connection, String> seated = new HashMap<>();
  private final Map<GameChannel, String> games = new HashMap<>();
  private boolean closed;

  ConnectionRegistry(Server.Caps caps) {
    this.caps = caps;
  }

  /**
   * Registers a new connection. If too many have yet to sign in, drops the oldest one from the
   * address that has the most.
   */
  void arrive(Connection connection) {
    Optional<Connection> dropped = Optional.empty();
    synchronized (this) {
      waiting.add(connection);
      if (waiting.size() > MOST_WAITING) {
        dropped =
            waiting.stream().collect(Collectors.groupingBy(Connection::address)).values().stream()
                .max(Comparator.comparingInt(List::size))
                .map(crowd -> crowd.get(0));
        dropped.ifPresent(waiting::remove);
      }
    }
    connection.addCloseFutureListener(gone -> leave(connection));
    dropped.ifPresent(oldest -> oldest.close(true));
  }

  private synchronized void leave(Connection connection) {
    waiting.remove(connection);
    seated.remove(connection);
  }

  /** Reserves a slot for a connection, or returns the reason for refusing. */
  Optional<String> reserve(Connection connection, String name) {
    Optional<Connection> stale = Optional.empty();
    Optional<String> refusal;
    synchronized (this) {
      if (Collections.frequency(seated.values(), name) >= caps.each()) {
        stale =
            seated.keySet().stream()
                .filter(other -> name.equals(seated.get(other)))
                .max(Comparator.comparing(Connection::idle))
                .filter(idlest -> idlest.idle().compareTo(STALE) > 0);
        stale.ifPresent(seated::remove);
        stale.ifPresent(old -> games.keySet().removeIf(game -> game.connection().equals(old)));
      }
      refusal = refusal(seated.values(), name);
      if (refusal.isEmpty() && waiting.remove(connection)) {
        seated.put(connection, name);
      }
    }
    stale.ifPresent(old -> old.dismiss("You have connected again elsewhere."));
    return refusal;
  }

  /** Reserves a slot for a game, or returns why not. One connection can run several games. */
  synchronized Optional<String> begin(GameChannel game, String name) {
    Optional<String> refusal = refusal(games.values(), name);
    if (refusal.isEmpty()) {
      games.put(game, name);
    }
    return refusal;
  }

  synchronized void finish(GameChannel game) {
    games.remove(game);
    notifyAll();
  }

  private Optional<String> refusal(Collection<String> names, String name) {
    if (closed) {
      return Optional.of("The server is stopping. Please try again later.");
    }
    if (Collections.frequency(names, name) >= caps.each()) {
      return Optional.of(
          "Sorry, you already have %s, the most for one player. Please close one."
              .formatted(Text.count(caps.each(), "connection")));
    }
    return names.size() >= caps.total()
        ? Optional.of("Sorry, the server is full. Please try again in a few minutes.")
        : Optional.empty();
  }

  synchronized List<Connection> callers() {
    return List.copyOf(seated.keySet());
  }

  synchronized List<GameChannel> games() {
    return List.copyOf(games.keySet());
  }

  /** Lets nobody else in. */
  synchronized void close() {
    closed = true;
  }

  /** Waits for the games to end, for at most {@code most}. */
  synchronized void awaitEmpty(Duration most) throws InterruptedException {
    long deadline = System.nanoTime() + most.toNanos();
    while (!games.isEmpty() && deadline - System.nanoTime() > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
    }
  }
}
