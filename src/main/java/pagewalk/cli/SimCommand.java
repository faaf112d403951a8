package pagewalk.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pagewalk.sim.References;
import pagewalk.sim.policy.Policies;
import pagewalk.sim.policy.PolicySpec;
import pagewalk.text.Text;
import pagewalk.ui.lines.LineIo;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParentCommand;

/** {@code pagewalk sim}. */
@Command(name = "sim", description = "Count the faults that policies make on a reference string.")
final class SimCommand implements Runnable {
  private static final Pattern RANGE =
      Pattern.compile("(\\d{1,9})(?:(?:\\p{Pd}|\\.\\.)(\\d{1,9}))?");

  @ParentCommand GameCommand parent;
  @CommandLine.Spec CommandLine.Model.CommandSpec spec;

  @Option(
      names = "--refs",
      required = true,
      paramLabel = "STRING",
      description = "The references, such as \"1 2 3w 1 4\".")
  String refs = "";

  @Option(
      names = "--frames",
      required = true,
      paramLabel = "3|3,4|1-7",
      description = "How many frames: one size, a list or a range.")
  String frames = "";

  @Option(
      names = "--policy",
      paramLabel = "P",
      split = ",",
      defaultValue = "opt,fifo,lru,clock",
      completionCandidates = PolicyNames.class,
      description =
          "From ${COMPLETION-CANDIDATES}, with options as in clock:load=0. Default:"
              + " ${DEFAULT-VALUE}.")
  List<String> policies = new ArrayList<>();

  @Option(
      names = "--page-size",
      paramLabel = "SIZE",
      description = "Read --refs as addresses, with pages of this size.")
  @Nullable String pageSize;

  @Option(names = "--steps", description = "Show every step, with the reason for each victim.")
  boolean steps;

  @Option(names = "--json", description = "Write JSON.")
  boolean json;

  @Option(names = "--csv", description = "Write CSV.")
  boolean csv;

  /** The registry's names, for the help text. */
  static final class PolicyNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Policies.names().iterator();
    }
  }

  @Override
  public void run() {
    if (json && csv) {
      throw new ParameterException(spec.commandLine(), "give --json or --csv, not both");
    }
    List<SimReport.Setting> settings = new ArrayList<>();
    for (String name : policies) {
      PolicySpec policy = Values.policy(name, spec.commandLine());
      sizes().forEach(size -> settings.add(new SimReport.Setting(name.strip(), policy, size)));
    }
    LineIo io = parent.io();
    References references =
        Values.references(
            refs, Values.pageSize(pageSize, spec.commandLine()), Integer.MAX_VALUE, io);
    SimReport report = new SimReport(references, settings, steps);
    if (json) {
      io.say(report.json());
    } else {
      io.say(String.join("\n", csv ? report.csv() : report.text(steps ? parent.columns() : 0)));
    }
  }

  private IntStream sizes() {
    return Arrays.stream(frames.replace(" ", "").split(",", -1))
        .flatMapToInt(this::range)
        .distinct();
  }

  private IntStream range(String text) {
    Matcher range = RANGE.matcher(text);
    int first = range.matches() ? Integer.parseInt(range.group(1)) : 0;
    int last = first > 0 && range.group(2) != null ? Integer.parseInt(range.group(2)) : first;
    if (first == 0 || last < first) {
      throw new ParameterException(
          spec.commandLine(),
          "--frames " + Text.quote(frames) + ": expected sizes of 1 or more, as in 3, 3,4 or 1-7");
    }
    return IntStream.rangeClosed(first, last);
  }
}
