package pagewalk.ssh;

import java.security.PublicKey;
import java.util.Objects;
import java.util.Optional;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.config.keys.OpenSshCertificate;
import org.apache.sshd.common.util.buffer.Buffer;
import org.apache.sshd.server.auth.pubkey.UserAuthPublicKey;
import org.jspecify.annotations.Nullable;
import pagewalk.ssh.roster.PublicKeys;
import pagewalk.text.InputException;

/** Public-key sign-in. SSHD's callback runs before the signature is checked; this runs after. */
final class KeyAuth extends UserAuthPublicKey {
  private final Authenticator authenticator;
  private String offered = "";

  KeyAuth(Authenticator authenticator) {
    this.authenticator = authenticator;
  }

  @Override
  public @Nullable Boolean doAuth(Buffer buffer, boolean init) throws Exception {
    Connection connection = (Connection) getServerSession();
    Optional<String> name = authenticator.accountOf(connection, getUsername());
    if (name.isEmpty()) {
      return false;
    }
    connection.setPublickeyAuthenticator(
        (user, key, session) -> wants(connection, name.get(), key));
    try {
      Boolean signed = super.doAuth(buffer, init);
      return Objects.equals(signed, true)
          ? (Boolean) authenticator.signed(connection, name.get(), offered)
          : signed;
    } catch (InputException e) {
      return authenticator.fail(connection, name.get(), e);
    }
  }

  private boolean wants(Connection connection, String name, PublicKey key) {
    // No certificate authority is trusted here. The client will offer the plain key next.
    if (key instanceof OpenSshCertificate) {
      return false;
    }
    Optional<String> weakness = PublicKeys.weakness(key);
    if (weakness.isPresent()) {
      connection.passOverKey("Your SSH key " + weakness.get());
      return false;
    }
    offered = KeyUtils.getFingerPrint(key);
    return authenticator.wants(connection, name, offered);
  }
}
