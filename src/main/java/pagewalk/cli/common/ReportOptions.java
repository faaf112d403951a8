package pagewalk.cli.common;

import picocli.CommandLine.Option;

/** The options of a command that only prints a report. */
public final class ReportOptions {
  @Option(names = "--json", description = "Write JSON.")
  public boolean json;

  @Option(
      names = "--plain",
      description = "Use words in place of stars and bars, as suits a screen reader.")
  boolean plain;

  /** Whether --plain was given, before the command or after it. */
  public boolean inWords(GameCommand game) {
    return plain || game.plain;
  }
}
