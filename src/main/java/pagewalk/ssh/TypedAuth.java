package pagewalk.ssh;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.sshd.common.SshConstants;
import org.apache.sshd.common.util.buffer.Buffer;
import org.apache.sshd.server.auth.AbstractUserAuth;
import org.apache.sshd.server.auth.AsyncAuthException;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link SignInDialogue} over keyboard-interactive (RFC 4256) or password sign-in. SSHD's
 * own classes allow only one round of questions, and would hash passwords on a thread that carries
 * other players' keystrokes.
 */
final class TypedAuth extends AbstractUserAuth {
  static final String INTERACTIVE = "keyboard-interactive";
  static final String PASSWORD = "password";

  private final Authenticator authenticator;
  private volatile SignInDialogue.@Nullable Ask asked;

  TypedAuth(String method, Authenticator authenticator) {
    super(method);
    this.authenticator = authenticator;
  }

  @Override
  protected @Nullable Boolean doAuth(Buffer buffer, boolean init) {
    Connection connection = (Connection) getServerSession();
    Optional<String> name = authenticator.accountOf(connection, getUsername());
    if (name.isEmpty()) {
      return false;
    }
    SignInDialogue dialogue = new SignInDialogue(authenticator, connection, name.get());
    AsyncAuthException later = new AsyncAuthException();
    if (init && getName().equals(INTERACTIVE)) {
      take(connection, dialogue::first, later);
      throw later;
    }
    Optional<Supplier<SignInDialogue.Step>> check =
        init ? password(buffer, dialogue) : answer(buffer);
    if (check.isEmpty() || !connection.beingChecked().compareAndSet(false, true)) {
      return false;
    }
    authenticator.inTurn(
        connection,
        name.get(),
        () -> {
          connection.beingChecked().set(false);
          take(connection, check.get(), later);
        });
    throw later;
  }

  private static Optional<Supplier<SignInDialogue.Step>> password(
      Buffer buffer, SignInDialogue dialogue) {
    boolean isChange = buffer.getBoolean();
    String typed = buffer.getString();
    Optional<String> chosen = isChange ? Optional.of(buffer.getString()) : Optional.empty();
    return Optional.of(() -> dialogue.passwordOnly(typed, chosen));
  }

  private Optional<Supplier<SignInDialogue.Step>> answer(Buffer buffer) {
    SignInDialogue.Ask question = asked;
    asked = null;
    if (question == null
        || buffer.getUByte() != SshConstants.SSH_MSG_USERAUTH_INFO_RESPONSE
        || buffer.getInt() != 1) {
      return Optional.empty();
    }
    String typed = buffer.getString();
    return Optional.of(() -> question.next().apply(typed));
  }

  private void take(
      Connection connection, Supplier<SignInDialogue.Step> next, AsyncAuthException outcome) {
    try {
      SignInDialogue.Step step = next.get();
      if (step instanceof SignInDialogue.Ask question) {
        ask(connection, question);
      } else if (step instanceof SignInDialogue.AskNewPassword request) {
        tell(connection, SshConstants.SSH_MSG_USERAUTH_PASSWD_CHANGEREQ, request.note());
      } else if (step instanceof SignInDialogue.Retry retry) {
        tell(connection, SshConstants.SSH_MSG_USERAUTH_BANNER, retry.note() + "\r\n");
        outcome.setAuthed(false);
      } else if (step instanceof SignInDialogue.Done done) {
        outcome.setAuthed(done.admitted());
      }
    } catch (IOException hungUp) {
      connection.close(true);
    } catch (RuntimeException e) {
      authenticator.fail(connection, getUsername(), e);
    }
  }

  /** Sends an SSH message that consists of a text and a language tag. */
  private static void tell(Connection connection, byte type, String text) throws IOException {
    Buffer message = connection.createBuffer(type);
    message.putString(text);
    message.putString("");
    connection.writePacket(message);
  }

  private void ask(Connection connection, SignInDialogue.Ask question) throws IOException {
    asked = question;
    Buffer request = connection.createBuffer(SshConstants.SSH_MSG_USERAUTH_INFO_REQUEST);
    request.putString("");
    request.putString(question.note());
    request.putString("");
    request.putInt(1);
    request.putString(question.prompt());
    request.putBoolean(question.echo());
    connection.writePacket(request);
  }
}
