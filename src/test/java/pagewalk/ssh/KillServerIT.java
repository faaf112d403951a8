package pagewalk.ssh;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pagewalk.support.Jar;
import pagewalk.support.Kills;

/** The client knows the host key and signs with its own, so both must outlive every kill too. */
class KillServerIT implements Kills.Rig {
  @Test
  void noAnsweredMoveIsLost(@TempDir Path folder) throws Exception {
    Jar.needs("ssh");
    Jar.needs("ssh-keygen");
    Kills.run("The server", this, folder);
  }

  @Override
  public Kills.Link start(Path folder, String command, boolean onScreen, File output)
      throws IOException {
    Campus campus = new Campus(folder);
    ProcessBuilder client = campus.ssh("ada", "ada", command, onScreen ? "-tt" : "-T");
    client.environment().put("TERM", "xterm");
    return new Kills.Link(
        campus.adopt(client.redirectErrorStream(true).redirectOutput(output)),
        campus.server().toHandle());
  }

  @Override
  public Optional<Process> boot(Path folder) throws IOException {
    return Optional.of(Jar.command(folder, "serve", "--port", "0").start());
  }
}
