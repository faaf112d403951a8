package pagewalk.cli.common;

import picocli.CommandLine.Option;

/** The options that select line-by-line play instead of full-screen play. */
public final class LineOptions {
  @Option(names = "--plain", description = "Play in lines of text, as suits a screen reader.")
  boolean plain;

  @Option(names = "--json", description = "Read moves from standard input, and write JSON lines.")
  public boolean json;

  public boolean wanted() {
    return plain || json;
  }

  public void check(GameCommand game) {
    UsageException.require(!(json && (plain || game.plain)), "give --plain or --json, not both");
  }
}
