package pagewalk.cli.play;

import static pagewalk.cli.common.UsageException.require;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pagewalk.cli.common.Candidates;
import pagewalk.cli.common.OptionValues;
import pagewalk.game.Game;
import pagewalk.machine.References;
import pagewalk.machine.policy.PolicySpec;
import pagewalk.pack.Homework;
import pagewalk.puzzle.Limits;
import pagewalk.puzzle.Puzzle;
import pagewalk.ui.lines.LineIo;
import picocli.CommandLine.Option;

/** The options that make a puzzle of a reference string. */
final class HomeworkOptions {
  @Option(
      names = "--refs",
      paramLabel = "STRING",
      description = "Use this reference string, such as \"1 2 3w 1 4\".")
  @Nullable String refs;

  @Option(names = "--frames", paramLabel = "N", description = "The frames for --refs.")
  @Nullable Integer frames;

  @Option(
      names = "--policy",
      completionCandidates = Candidates.PolicyNames.class,
      paramLabel = "P",
      description = "Run this policy by hand on --refs, instead of choosing freely.")
  @Nullable String policy;

  @Option(
      names = "--page-size",
      paramLabel = "SIZE",
      description = "Read --refs as addresses, with pages of this size.")
  @Nullable String pageSize;

  void check() {
    require(
        refs != null || (frames == null && policy == null && pageSize == null),
        "--frames, --policy and --page-size go with --refs");
    require(refs == null || (frames != null && frames > 0), "--refs needs --frames, of 1 or more");
  }

  Puzzle puzzle(Game game, LineIo io) {
    Optional<PolicySpec> byHand =
        Optional.ofNullable(policy).map(game.coach()::withConventions).map(OptionValues::policy);
    References references =
        OptionValues.references(
            Objects.requireNonNull(refs), OptionValues.pageSize(pageSize), Limits.REFERENCES, io);
    return Homework.puzzle(references, Objects.requireNonNull(frames), byHand);
  }

  /** Notes on how the reference string was interpreted, if it was ambiguous. */
  String remarks() {
    return refs == null
        ? ""
        : Homework.remarks(
            OptionValues.string(refs, OptionValues.pageSize(pageSize), Limits.REFERENCES));
  }
}
