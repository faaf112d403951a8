package pagewalk.cli.play;

import java.util.ArrayList;
import java.util.List;
import pagewalk.cli.common.Subcommand;
import pagewalk.ui.lines.StudyText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code pagewalk settings}. */
@Command(
    name = "settings",
    description = "Show or change your course's conventions, and your exam's date.")
public final class SettingsCommand extends Subcommand implements Runnable {
  @Parameters(paramLabel = "NAME=VALUE", description = "Such as clockLoad=0.")
  List<String> changes = new ArrayList<>();

  @Override
  public void run() {
    parent.withGame(game -> StudyText.settings(game.coach(), changes, io()));
  }
}
