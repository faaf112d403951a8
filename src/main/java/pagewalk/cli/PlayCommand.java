package pagewalk.cli;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import pagewalk.game.Game;
import pagewalk.game.Session;
import pagewalk.pack.Homework;
import pagewalk.puzzle.Limits;
import pagewalk.puzzle.Puzzle;
import pagewalk.sim.References;
import pagewalk.sim.policy.PolicySpec;
import pagewalk.ui.lines.LinePlay;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code pagewalk play}. */
@Command(
    name = "play",
    description = "Play a puzzle, or your own homework. An unfinished attempt resumes.")
final class PlayCommand implements Runnable {
  @ParentCommand GameCommand parent;
  @CommandLine.Spec CommandLine.Model.CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "PUZZLE",
      description =
          "PACK/ID, FILE.json or FILE.json#ID. Of a whole pack, the next unfinished puzzle.")
  @Nullable String name;

  @Option(
      names = "--refs",
      paramLabel = "STRING",
      description = "Play this reference string, such as \"1 2 3w 1 4\".")
  @Nullable String refs;

  @Option(names = "--frames", paramLabel = "N", description = "The frames for --refs.")
  @Nullable Integer frames;

  @Option(
      names = "--policy",
      paramLabel = "P",
      description = "Run this policy by hand on --refs, instead of choosing freely.")
  @Nullable String policy;

  @Option(
      names = "--page-size",
      paramLabel = "SIZE",
      description = "Read --refs as addresses, with pages of this size.")
  @Nullable String pageSize;

  @Option(names = "--restart", description = "Start again. Your best stars stay.")
  boolean restart;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The variant of a generated puzzle. A fixed one is the same for every seed.")
  @Nullable Long seed;

  @Option(names = "--plain", description = "Play in lines of text, as suits a screen reader.")
  boolean plain;

  @Option(names = "--json", description = "Read moves from standard input, and write JSON lines.")
  boolean json;

  @Override
  public void run() {
    require(!(json && (plain || parent.plain)), "give --plain or --json, not both");
    require(
        (name == null) != (refs == null),
        "name a puzzle, or give --refs and --frames. 'pagewalk list' shows the puzzles");
    require(
        refs != null || (frames == null && policy == null && pageSize == null),
        "--frames, --policy and --page-size go with --refs");
    require(refs == null || (frames != null && frames > 0), "--refs needs --frames, of 1 or more");
    parent.withGame(game -> play(game, open(game)));
  }

  private Session open(Game game) {
    Puzzle puzzle = name == null ? homework(game) : game.find(name);
    OptionalLong chosen = seed == null ? OptionalLong.empty() : OptionalLong.of(seed);
    return restart ? game.restart(puzzle, chosen.orElse(0)) : game.open(puzzle, chosen);
  }

  private Puzzle homework(Game game) {
    Optional<PolicySpec> byHand =
        Optional.ofNullable(policy).map(typed -> Values.policy(typed, spec.commandLine()));
    OptionalLong size = Values.pageSize(pageSize, spec.commandLine());
    References references =
        Values.references(Objects.requireNonNull(refs), size, Limits.REFERENCES, parent.io());
    Puzzle puzzle = Homework.puzzle(references, Objects.requireNonNull(frames), byHand);
    game.include(puzzle);
    return puzzle;
  }

  private void play(Game game, Session session) {
    if (json) {
      LinePlay.json(game, session, parent.io());
    } else if (plain || !parent.playOnScreen(game, Optional.of(session))) {
      LinePlay.plain(game, session, parent.io());
    }
  }

  private void require(boolean condition, String message) {
    if (!condition) {
      throw new ParameterException(spec.commandLine(), message);
    }
  }
}
