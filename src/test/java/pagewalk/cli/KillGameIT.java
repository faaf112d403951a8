package pagewalk.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import pagewalk.support.Jar;
import pagewalk.support.Kills;

/** The pty comes from util-linux's script, whose options differ from other systems'. */
@EnabledOnOs(OS.LINUX)
class KillGameIT {
  @Test
  void noAnsweredMoveIsLost(@TempDir Path folder) throws Exception {
    Jar.needs("script");
    Kills.run("The game", KillGameIT::start, folder);
  }

  private static Kills.Link start(Path saves, String command, boolean onScreen, File output)
      throws IOException {
    ProcessBuilder builder = Jar.command(saves);
    String line = "exec '" + String.join("' '", builder.command()) + "' " + command;
    builder.environment().put("SHELL", "/bin/sh");
    builder.redirectErrorStream(true).redirectOutput(output);
    if (!onScreen) {
      Process game = builder.command("/bin/sh", "-c", line).start();
      return new Kills.Link(game, game.toHandle());
    }
    Process pty = builder.command("script", "-qefc", line, "/dev/null").start();
    Optional<ProcessHandle> game = Optional.empty();
    while (game.isEmpty() && pty.isAlive()) {
      game = pty.children().findFirst();
    }
    return new Kills.Link(pty, game.orElseThrow());
  }
}
