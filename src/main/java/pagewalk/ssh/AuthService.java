package pagewalk.ssh;

import java.io.IOException;
import org.apache.sshd.common.NamedResource;
import org.apache.sshd.common.Service;
import org.apache.sshd.common.SshConstants;
import org.apache.sshd.common.session.Session;
import org.apache.sshd.common.util.buffer.Buffer;
import org.apache.sshd.server.session.ServerUserAuthService;
import org.apache.sshd.server.session.ServerUserAuthServiceFactory;

/**
 * Sends RFC 4252's partial success when a key's signature is valid but a code is still needed. SSHD
 * sends that only for a fixed chain of methods, and PuTTY shows a plain failure as a refusal.
 */
final class AuthService extends ServerUserAuthService {
  static final class Factory extends ServerUserAuthServiceFactory {
    @Override
    public Service create(Session session) throws IOException {
      return new AuthService(session);
    }
  }

  private AuthService(Session session) throws IOException {
    super(session);
  }

  @Override
  protected void handleAuthenticationFailure(int command, Buffer request) throws Exception {
    Connection connection = (Connection) getServerSession();
    if (!connection.takeJustProved()) {
      super.handleAuthenticationFailure(command, request);
      return;
    }
    Buffer reply = connection.createBuffer(SshConstants.SSH_MSG_USERAUTH_FAILURE);
    // Keep offering key authentication, since the client's next key may be the account's own.
    reply.putString(NamedResource.getNames(connection.getUserAuthFactories()));
    reply.putBoolean(true);
    connection.writePacket(reply);
  }
}
