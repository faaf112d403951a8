package pagewalk.ssh;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import org.apache.sshd.common.SshConstants;
import org.apache.sshd.common.channel.RemoteWindow;
import org.apache.sshd.common.io.IoWriteFuture;
import org.apache.sshd.common.util.buffer.Buffer;
import org.apache.sshd.server.channel.ChannelSession;
import org.jspecify.annotations.Nullable;

/**
 * An SSH channel's output, with at most one packet in flight. SSHD's stream trusts the window size
 * that the client claims, and would queue gigabytes for a client that does not read.
 */
final class ChannelOutput extends OutputStream {
  private static final int LARGEST_PACKET = 16_384;
  private static final int HEADER_BYTES = 16;

  /** The longest wait for a write. The idle time-out closes the channel long before this. */
  private static final Duration PATIENCE = Duration.ofDays(1);

  private final ChannelSession channel;
  private final boolean errors;
  private @Nullable IoWriteFuture last;

  ChannelOutput(ChannelSession channel, boolean errors) {
    this.channel = channel;
    this.errors = errors;
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    RemoteWindow window = channel.getRemoteWindow();
    try {
      for (int sent = 0; sent < length; ) {
        if (last != null) {
          last.verify(PATIENCE);
        }
        long room = Math.min(window.waitForSpace(PATIENCE), window.getPacketSize());
        int size = (int) Math.min(room, Math.min(LARGEST_PACKET, length - sent));
        window.consume(size);
        last = channel.writePacket(packet(bytes, offset + sent, size));
        sent += size;
      }
    } catch (InterruptedException | IllegalStateException e) {
      throw new IOException("the connection has closed", e);
    }
  }

  private Buffer packet(byte[] bytes, int offset, int size) {
    byte type =
        errors ? SshConstants.SSH_MSG_CHANNEL_EXTENDED_DATA : SshConstants.SSH_MSG_CHANNEL_DATA;
    Buffer packet = channel.getSession().createBuffer(type, size + HEADER_BYTES);
    packet.putUInt(channel.getRecipient());
    if (errors) {
      packet.putUInt(SshConstants.SSH_EXTENDED_DATA_STDERR);
    }
    packet.putBytes(bytes, offset, size);
    return packet;
  }
}
