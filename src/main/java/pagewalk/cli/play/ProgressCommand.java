package pagewalk.cli.play;

import pagewalk.cli.common.ReportOptions;
import pagewalk.cli.common.Subcommand;
import pagewalk.cli.common.UsageException;
import pagewalk.ui.lines.StudyText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code pagewalk progress}. */
@Command(
    name = "progress",
    description = "Show your mastery of each topic, or --reset your progress.")
public final class ProgressCommand extends Subcommand implements Runnable {
  @Mixin ReportOptions lines = new ReportOptions();

  @Option(
      names = "--reset",
      description = "Start afresh, with the same settings. The old journal is kept aside.")
  boolean reset;

  @Override
  public void run() {
    UsageException.require(!(reset && lines.json), "--reset does not go with --json");
    parent.withGame(
        game -> {
          if (reset) {
            say(game.resets().reset());
          } else if (lines.json) {
            StudyText.progressJson(game.coach(), io());
          } else {
            StudyText.progress(game.coach(), io(), lines.inWords(parent));
          }
        });
  }
}
