package pagewalk.cli;

import picocli.CommandLine.Option;

/** The options that ask for play in lines, instead of on a full screen. */
final class LineOptions {
  @Option(names = "--plain", description = "Play in lines of text, as suits a screen reader.")
  boolean plain;

  @Option(names = "--json", description = "Read moves from standard input, and write JSON lines.")
  boolean json;

  boolean wanted() {
    return plain || json;
  }

  void check(GameCommand game) {
    BadCall.require(!(json && (plain || game.plain)), "give --plain or --json, not both");
  }
}
