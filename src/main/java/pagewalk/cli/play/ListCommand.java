package pagewalk.cli.play;

import pagewalk.cli.common.ReportOptions;
import pagewalk.cli.common.Subcommand;
import pagewalk.ui.lines.PackList;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code pagewalk list}. */
@Command(name = "list", description = "Show the packs, their puzzles and your stars.")
public final class ListCommand extends Subcommand implements Runnable {
  @Mixin ReportOptions lines = new ReportOptions();

  @Override
  public void run() {
    parent.withGame(
        game -> {
          if (lines.json) {
            PackList.json(game, io());
          } else {
            PackList.text(game, io(), lines.inWords(parent));
          }
        });
  }
}
