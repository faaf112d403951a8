package pagewalk.ssh;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.keyprovider.KeyPairProvider;
import org.apache.sshd.server.Environment;
import org.apache.sshd.server.ExitCallback;
import org.apache.sshd.server.SshServer;
import org.apache.sshd.server.channel.ChannelSession;
import org.apache.sshd.server.command.Command;

/**
 * The benchmark's baseline: the same library and settings, with a thread a channel that only
 * echoes.
 */
final class EchoServer implements Command {
  private InputStream in;
  private OutputStream out;

  public static void main(String[] args) throws Exception {
    SshServer ssh = Transport.create();
    ssh.setHost("127.0.0.1");
    ssh.setKeyPairProvider(KeyPairProvider.wrap(KeyUtils.generateKeyPair("ssh-ed25519", 256)));
    ssh.setPublickeyAuthenticator((name, key, session) -> true);
    ssh.setCommandFactory((channel, command) -> new EchoServer());
    ssh.start();
    System.out.println("ssh -p " + ssh.getPort() + " NAME@127.0.0.1");
    Thread.currentThread().join();
  }

  @Override
  public void start(ChannelSession channel, Environment environment) {
    new Thread(this::echo).start();
  }

  private void echo() {
    byte[] bytes = new byte[64];
    try {
      for (int count = 1; count > 0; count = in.read(bytes)) {
        out.write(bytes, 0, count);
        out.flush();
      }
    } catch (IOException gone) {
      // The run is over.
    }
  }

  @Override
  public void setInputStream(InputStream stream) {
    in = stream;
  }

  @Override
  public void setOutputStream(OutputStream stream) {
    out = stream;
  }

  @Override
  public void setErrorStream(OutputStream stream) {}

  @Override
  public void setExitCallback(ExitCallback callback) {}

  @Override
  public void destroy(ChannelSession channel) {}
}
