package pagewalk.cli.trace;

import static pagewalk.cli.common.UsageException.require;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pagewalk.cli.common.Candidates;
import pagewalk.cli.common.GameCommand;
import pagewalk.cli.common.OptionValues;
import pagewalk.game.Game;
import pagewalk.input.json.Json;
import pagewalk.input.refs.ReferenceString;
import pagewalk.input.trace.Trace;
import pagewalk.machine.policy.PolicySpec;
import pagewalk.machine.stream.Counts;
import pagewalk.machine.stream.Runs;
import pagewalk.machine.stream.Sink;
import pagewalk.machine.stream.Tape;
import pagewalk.pack.Homework;
import pagewalk.puzzle.Limits;
import pagewalk.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code pagewalk sim}. */
@Command(
    name = "sim",
    description = "Count the faults that policies make on a reference string or a trace.")
public final class SimCommand implements Runnable {
  static final String USUAL_POLICIES = "opt,fifo,lru,clock";

  @ParentCommand GameCommand parent;
  @Mixin TraceArguments input = new TraceArguments();

  @Option(
      names = "--frames",
      required = true,
      paramLabel = "3|3,4|1-7",
      description = "How many frames: one size, a list or a range.")
  String frames = "";

  @Option(
      names = "--policy",
      completionCandidates = Candidates.PolicyNames.class,
      paramLabel = "P",
      split = ",",
      description =
          "From ${COMPLETION-CANDIDATES}, with options as in clock:load=0. Default: "
              + USUAL_POLICIES
              + ", or none with --rule.")
  @Nullable List<String> policies;

  @Option(
      names = "--rule",
      paramLabel = "TEXT",
      description =
          "A policy of your own, such as \"evict lowest uses, lowest used\". It is listed as rule,"
              + " after any --policy.")
  @Nullable String rule;

  @Option(names = "--steps", description = "Show every step, with the reason for each victim.")
  boolean steps;

  @Option(names = "--json", description = "Write JSON.")
  boolean json;

  @Option(names = "--csv", description = "Write CSV.")
  boolean csv;

  @Override
  public void run() {
    require(!(json && csv), "give --json or --csv, not both");
    if (input.refs != null && !json && !csv) {
      parent.withGame(this::noteConventions);
    }
    ProgressMeter.over(
        parent,
        meter -> {
          SimReport report = report(settings(), meter);
          if (json) {
            parent.io().say(withString(report.json()));
          } else {
            if (!csv) {
              string().ifPresent(read -> parent.io().say(read.summary(Homework.SHOWN_REFERENCES)));
            }
            parent
                .io()
                .say(
                    String.join(
                        "\n", csv ? report.csv() : report.text(steps ? parent.columns() : 0)));
          }
        });
  }

  private Optional<ReferenceString> string() {
    return Optional.ofNullable(input.refs)
        .map(
            refs ->
                OptionValues.string(
                    refs, OptionValues.pageSize(input.pageSize), Integer.MAX_VALUE));
  }

  private JsonObject withString(JsonObject report) {
    record AsRead(String string, List<String> notes) {}
    return string()
        .map(read -> Json.object(report, new AsRead(read.text(Limits.REFERENCES), read.notes())))
        .orElse(report);
  }

  /** The same call must give the same counts on any machine, so settings are only pointed out. */
  private void noteConventions(Game game) {
    for (String name : policyNames()) {
      String own = game.coach().withConventions(name);
      if (!own.equals(Text.fold(name))) {
        parent
            .io()
            .warn(
                "sim does not follow your settings. For your course's rule, give --policy " + own);
      }
    }
  }

  private List<String> policyNames() {
    return policies != null
        ? policies
        : rule != null ? List.of() : List.of(USUAL_POLICIES.split(","));
  }

  private List<SimReport.Setting> settings() {
    List<SimReport.Setting> settings = new ArrayList<>();
    for (String name : policyNames()) {
      settings.addAll(atEachSize(name.strip(), OptionValues.policy(name)));
    }
    if (rule != null) {
      settings.addAll(atEachSize(RuleOption.NAME, RuleOption.parse(rule)));
    }
    return settings;
  }

  private List<SimReport.Setting> atEachSize(String name, PolicySpec policy) {
    return OptionValues.sizes(frames).stream()
        .map(size -> new SimReport.Setting(name, policy, size))
        .toList();
  }

  private SimReport report(List<SimReport.Setting> settings, ProgressMeter meter) {
    Runs runs =
        new Runs(
            settings.stream().map(each -> new Runs.Setting(each.policy(), each.frames())).toList());
    List<Sink> sinks = new ArrayList<>(runs.sinks());
    Tape tape = new Tape();
    if (steps) {
      sinks.add(tape);
    }
    Trace trace = input.open(parent);
    long length = meter.read(trace, sinks);
    List<Counts> counts = meter.watch("OPT", length, runs::finish);
    return new SimReport(
        tape.references(trace::name),
        settings,
        steps,
        new SimReport.Totals(length, trace.distinctPages(), counts));
  }
}
