package pagewalk.cli;

import pagewalk.cli.common.Subcommand;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code pagewalk completion}. */
@Command(name = "completion", description = "Write a script that gives bash or zsh Tab completion.")
final class CompletionCommand extends Subcommand implements Runnable {
  @Spec CommandSpec spec;

  @Override
  public void run() {
    say(AutoComplete.bash("pagewalk", spec.root().commandLine()).stripTrailing());
  }
}
