package pagewalk.ssh;

import java.time.Duration;
import java.util.List;
import org.apache.sshd.common.compression.BuiltinCompressions;
import org.apache.sshd.common.session.SessionHeartbeatController;
import org.apache.sshd.core.CoreModuleProperties;
import org.apache.sshd.server.SshServer;
import org.apache.sshd.server.forward.RejectAllForwardingFilter;

/** Configures SSHD for many slow typists, with everything but session channels disabled. */
final class Transport {
  private static final long WINDOW_BYTES = 65_536;
  private static final long PACKET_BYTES = 16_384;
  private static final int READ_BUFFER_BYTES = 4096;
  private static final int BACKLOG = 1024;
  private static final int CHANNELS = 16;

  private Transport() {}

  static SshServer create() {
    SshServer ssh = SshServer.setUpDefaultServer();
    ssh.setForwardingFilter(RejectAllForwardingFilter.INSTANCE);
    ssh.setGlobalRequestHandlers(List.of());
    ssh.setCompressionFactories(List.of(BuiltinCompressions.none));
    // Remove the signature algorithms that use SHA-1.
    ssh.setSignatureFactories(
        ssh.getSignatureFactories().stream()
            .filter(signature -> !signature.getName().matches("ssh-(rsa|dss).*"))
            .toList());
    // Either timeout would drop a player who thinks for ten minutes. The server has its own idle
    // timeout.
    CoreModuleProperties.IDLE_TIMEOUT.set(ssh, Duration.ZERO);
    CoreModuleProperties.NIO2_READ_TIMEOUT.set(ssh, Duration.ZERO);
    // Allow time to find the join code and think of a password.
    CoreModuleProperties.AUTH_TIMEOUT.set(ssh, Duration.ofMinutes(5));
    // Heartbeats keep a NAT mapping alive while the player thinks, and detect dead connections.
    ssh.setSessionHeartbeat(SessionHeartbeatController.HeartbeatType.IGNORE, Duration.ofMinutes(2));
    CoreModuleProperties.TCP_NODELAY.set(ssh, true);
    CoreModuleProperties.SOCKET_BACKLOG.set(ssh, BACKLOG);
    CoreModuleProperties.WINDOW_SIZE.set(ssh, WINDOW_BYTES);
    CoreModuleProperties.MAX_PACKET_SIZE.set(ssh, PACKET_BYTES);
    CoreModuleProperties.NIO2_READ_BUFFER_SIZE.set(ssh, READ_BUFFER_BYTES);
    CoreModuleProperties.MAX_CONCURRENT_CHANNELS.set(ssh, CHANNELS);
    CoreModuleProperties.SERVER_IDENTIFICATION.set(ssh, "pagewalk");
    return ssh;
  }
}
