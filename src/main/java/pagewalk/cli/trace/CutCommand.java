package pagewalk.cli.trace;

import static pagewalk.cli.common.UsageException.require;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pagewalk.cli.common.Candidates;
import pagewalk.cli.common.NewFiles;
import pagewalk.cli.common.OptionValues;
import pagewalk.cli.common.Subcommand;
import pagewalk.input.trace.Trace;
import pagewalk.machine.policy.Policies;
import pagewalk.machine.policy.PolicySpec;
import pagewalk.machine.stream.Excerpts;
import pagewalk.puzzle.Limits;
import pagewalk.text.InputException;
import pagewalk.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code pagewalk cut}. */
@Command(
    name = "cut",
    description = "Cut the most instructive stretch out of a trace, and write it as a pack.")
public final class CutCommand extends Subcommand implements Runnable {
  private static final int MOST_PUZZLES = 100;

  @Mixin TraceArguments input;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "The pack to make. Default: standard output.")
  @Nullable Path out;

  @Option(names = "--frames", paramLabel = "N", description = "The puzzle's frames. Default: 3.")
  int frames = 3;

  @Option(
      names = "--length",
      paramLabel = "N",
      description = "The puzzle's references. Default: 24.")
  int length = 24;

  @Option(
      names = "--puzzles",
      paramLabel = "N",
      description = "How many different stretches. Default: 1.")
  int count = 1;

  @Option(
      names = "--policy",
      completionCandidates = Candidates.PolicyNames.class,
      paramLabel = "P",
      description = "Run this policy by hand where it does worst, instead of choosing freely.")
  @Nullable String policy;

  @Option(
      names = "--from",
      paramLabel = "N",
      description = "Look from this reference on, counting from 1.")
  long from = 1;

  @Option(names = "--to", paramLabel = "N", description = "Look no further than this reference.")
  long to = Long.MAX_VALUE;

  @Override
  public void run() {
    require(
        frames >= 2 && frames <= Limits.FRAMES,
        "--frames is from 2 to " + Limits.FRAMES + ", a puzzle's limit");
    require(
        length >= frames + 2 && length <= Limits.REFERENCES,
        "--length is from " + (frames + 2) + " to " + Limits.REFERENCES + ", a puzzle's limit");
    require(count >= 1 && count <= MOST_PUZZLES, "--puzzles is from 1 to " + MOST_PUZZLES);
    require(from >= 1 && from < to, "--from is 1 or more, and less than --to");
    out = out == null ? null : OptionValues.newPack(out);
    if (out != null && Files.exists(out)) {
      throw new InputException(
          Text.clean(out.toString()) + " exists already, and is left as it is. Name a new file");
    }
    ProgressMeter.over(parent, this::cut);
  }

  private void cut(ProgressMeter meter) {
    Optional<PolicySpec> byHand = Optional.ofNullable(policy).map(OptionValues::policy);
    List<PolicySpec> usual = Stream.of("lru", "clock", "fifo").map(Policies::parse).toList();
    List<PolicySpec> rivals =
        byHand.filter(named -> !named.seesFuture()).map(List::of).orElse(usual);
    String names = Text.list(rivals.stream().map(PolicySpec::title).toList(), "and");
    Excerpts search = new Excerpts(new Excerpts.Wanted(count, length, frames, rivals, from, to));
    Trace trace = input.open(parent);
    long references = meter.read(trace, List.of(search));
    if (from > references) {
      throw new InputException(
          "--from: the trace has only " + Text.groupedCount(references, "reference"));
    }
    List<Excerpts.Excerpt> excerpts = search.finish();
    if (excerpts.isEmpty()) {
      throw new InputException(
          "OPT beats %s in no stretch of %s with %s frames, so there is no puzzle to cut.\n"
              + "Try fewer --frames, a greater --length, a smaller --page-size or --data-only.",
          names, length, frames);
    }
    for (Excerpts.Excerpt excerpt : excerpts) {
      String rival = excerpt.rival() + (rivals.size() > 1 ? " or more" : "");
      String faults =
          "%s for OPT, %s for %s".formatted(Text.count(excerpt.opt(), "fault"), rival, names);
      warn("cut references %s: %s".formatted(CutPack.range(excerpt), faults));
    }
    if (excerpts.size() < count) {
      warn("the other stretches only repeat these, or leave nothing to win");
    }
    String source = input.fileName().orElse("a trace");
    write(new CutPack(trace, source, frames, byHand).text(id(), excerpts));
  }

  /** The pack's id: the file's name, reduced to the characters that an id may have. */
  private String id() {
    String name = out == null ? input.fileName().orElse("") : String.valueOf(out.getFileName());
    String id =
        Text.fold(name)
            .replaceFirst("\\..*", "")
            .replaceAll("[^\\p{L}\\p{N}]+", "-")
            .replaceAll("^-|-$", "");
    return id.isEmpty() || id.length() > 64 ? "trace" : id;
  }

  private void write(String pack) {
    if (out == null) {
      say(pack);
      return;
    }
    String name = Text.clean(out.toString());
    NewFiles.createOrRefuse(out, pack + "\n");
    say("Wrote %s. Play it with: pagewalk play %s".formatted(name, Text.shellWord(name)));
  }
}
