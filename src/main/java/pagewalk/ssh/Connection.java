package pagewalk.ssh;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.sshd.common.SshConstants;
import org.apache.sshd.common.io.IoSession;
import org.apache.sshd.common.io.IoWriteFuture;
import org.apache.sshd.common.util.buffer.Buffer;
import org.apache.sshd.server.ServerFactoryManager;
import org.apache.sshd.server.session.ServerSessionImpl;
import org.jspecify.annotations.Nullable;
import pagewalk.classroom.Account;

/** One connection, and what it has proved so far. */
final class Connection extends ServerSessionImpl {
  /** SSHD queues replies without limit for a client that keeps asking and never reads. */
  private static final int MOST_UNSENT = 1024;

  private final AtomicInteger unsent = new AtomicInteger();
  private final AtomicBoolean beingChecked = new AtomicBoolean();
  private final AtomicBoolean justProved = new AtomicBoolean();
  private volatile @Nullable String provenKey;
  private volatile String keyNote = "";
  private volatile @Nullable Account account;
  private volatile long lastActive = System.nanoTime();

  Connection(ServerFactoryManager server, IoSession io) throws Exception {
    super(server, io);
  }

  String address() {
    return getClientAddress() instanceof InetSocketAddress at
        ? at.getAddress().getHostAddress()
        : "?";
  }

  /** The fingerprint of a key that has signed, though it may not yet be anyone's. */
  Optional<String> provenKey() {
    return Optional.ofNullable(provenKey);
  }

  void prove(String fingerprint) {
    provenKey = fingerprint;
    justProved.set(true);
  }

  /** Notes why a key that the client offered cannot be used. */
  void passOverKey(String reason) {
    keyNote = reason;
  }

  /** That reason, or nothing. */
  String keyNote() {
    return keyNote;
  }

  /** True once after each key that is proved, for the reply to it. */
  boolean takeJustProved() {
    return justProved.getAndSet(false);
  }

  /** Who this is, once they are in. */
  Optional<Account> account() {
    return Optional.ofNullable(account);
  }

  void signIn(Account as) {
    account = as;
    touch();
  }

  /** True while an answer waits for its check. A connection has one at a time. */
  AtomicBoolean beingChecked() {
    return beingChecked;
  }

  void touch() {
    lastActive = System.nanoTime();
  }

  Duration idle() {
    return Duration.ofNanos(System.nanoTime() - lastActive);
  }

  /** Hangs up, with a reason that the client shows. */
  void dismiss(String reason) {
    try {
      disconnect(SshConstants.SSH2_DISCONNECT_BY_APPLICATION, reason);
    } catch (IOException | IllegalStateException gone) {
      close(true);
    }
  }

  @Override
  public IoWriteFuture writePacket(Buffer buffer) throws IOException {
    if (unsent.incrementAndGet() > MOST_UNSENT) {
      close(true);
      throw new IOException("the client has stopped reading");
    }
    return super.writePacket(buffer).addListener(sent -> unsent.decrementAndGet());
  }
}
