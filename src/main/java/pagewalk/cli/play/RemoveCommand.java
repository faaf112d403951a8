package pagewalk.cli.play;

import java.nio.file.Path;
import pagewalk.cli.common.Subcommand;
import pagewalk.pack.Shelf;
import pagewalk.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code pagewalk remove}. */
@Command(name = "remove", description = "Take away a pack that was added. Its stars stay.")
public final class RemoveCommand extends Subcommand implements Runnable {
  @Parameters(paramLabel = "PACK", description = "The pack's id, as 'pagewalk list' shows it.")
  String id = "";

  @Override
  public void run() {
    Path kept = Shelf.in(parent.savesFolder()).remove(id);
    say(
        "Removed %s. Puzzles that you have played stay on the map.\nIts file is now %s"
            .formatted(Text.quote(id), Text.clean(kept.toString())));
  }
}
