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

/** One SSH connection, and its authentication state. */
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

  /** The fingerprint of a key with a verified signature. It may not belong to an account yet. */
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

  /** Returns why an offered key could not be used, or an empty string. */
  String keyNote() {
    return keyNote;
  }

  /** Returns true once after each key is verified, so that the reply to it can say so. */
  boolean takeJustProved() {
    return justProved.getAndSet(false);
  }

  /** The account, once the client has signed in. */
  Optional<Account> account() {
    return Optional.ofNullable(account);
  }

  void signIn(Account as) {
    account = as;
    touch();
  }

  /** True while a typed answer is waiting to be checked. A connection has one at a time. */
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
