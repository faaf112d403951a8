package pagewalk.cli.trace;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.annotations.JsonAdapter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pagewalk.input.json.Json;
import pagewalk.kinds.common.Narration;
import pagewalk.machine.References;
import pagewalk.machine.Run;
import pagewalk.machine.RunStep;
import pagewalk.machine.policy.PolicySpec;
import pagewalk.machine.stream.Counts;
import pagewalk.text.Text;
import pagewalk.ui.lines.Tables;

/**
 * The results of {@code sim}. Each row is built once, as JSON, and the tables are made from that.
 *
 * @param references empty unless the steps are wanted, as a trace is not kept
 */
record SimReport(References references, List<Setting> settings, boolean withSteps, Totals totals) {
  private static final int RATE_WIDTH = "fault-rate".length();

  /** The size of the input, and the counts for each setting in turn. */
  record Totals(long references, int distinctPages, List<Counts> counts) {}

  /** A policy, with its name as typed, and a number of frames. */
  record Setting(String name, PolicySpec policy, int frames) {}

  private record Label(String policy, int frames) {}

  private record CountsRow(long faults, long hits, long writeBacks, long evictions) {}

  private record StepRow(
      int step,
      String page,
      boolean write,
      String result,
      List<String> memory,
      @JsonAdapter(value = Json.KeepNulls.class, nullSafe = false) @Nullable String evicted,
      boolean writeBack,
      @JsonAdapter(value = Json.KeepNulls.class, nullSafe = false) @Nullable String reason) {}

  JsonObject json() {
    record Extras(double faultRate, @Nullable List<StepRow> steps) {}
    record Size(long references, int distinctPages) {}
    JsonArray results = new JsonArray();
    for (int i = 0; i < settings.size(); i++) {
      results.add(
          Json.object(
              counts(i), new Extras(faultRate(i), withSteps ? steps(settings.get(i)) : null)));
    }
    return Json.object(
        new Size(totals.references(), totals.distinctPages()), Json.field("results", results));
  }

  List<String> csv() {
    return Tables.csv(
        withSteps
            ? settings.stream()
                .flatMap(
                    setting ->
                        steps(setting).stream().map(step -> Json.object(label(setting), step)))
                .toList()
            : IntStream.range(0, settings.size()).mapToObj(this::counts).toList());
  }

  List<String> text(int width) {
    List<String> lines = new ArrayList<>();
    for (Setting setting : withSteps ? settings : List.<Setting>of()) {
      lines.add(setting.name() + ", " + Text.count(setting.frames(), "frame"));
      Run run = run(setting);
      lines.addAll(new StepTable(run).lines(width));
      Narration.evictions(run)
          .forEach(moment -> lines.add(Text.capital(moment.place()) + ": " + moment.text()));
      lines.add("");
    }
    lines.add(
        Text.count(totals.references(), "reference")
            + " to "
            + Text.count(totals.distinctPages(), "page"));
    lines.addAll(
        Tables.aligned(
            IntStream.range(0, settings.size()).mapToObj(this::countsWithRate).toList()));
    lines.add("Faults include first loads. Evictions are the faults without them.");
    return lines;
  }

  private static Label label(Setting setting) {
    return new Label(setting.name(), setting.frames());
  }

  private JsonObject countsWithRate(int index) {
    String rate = percent(faultRate(index));
    return Json.object(
        counts(index),
        Json.field("faultRate", " ".repeat(Math.max(0, RATE_WIDTH - rate.length())) + rate));
  }

  private double faultRate(int index) {
    return (double) totals.counts().get(index).faults() / totals.references();
  }

  /** To two places, or to two figures where a long trace's rate would round to nothing. */
  private static String percent(double rate) {
    BigDecimal percent = BigDecimal.valueOf(rate).movePointRight(2);
    return (rate < 0.001
                ? percent.round(new MathContext(2))
                : percent.setScale(2, RoundingMode.HALF_UP))
            .toPlainString()
        + "%";
  }

  private JsonObject counts(int index) {
    Counts counts = totals.counts().get(index);
    return Json.object(
        label(settings.get(index)),
        new CountsRow(counts.faults(), counts.hits(), counts.writeBacks(), counts.evictions()));
  }

  private Run run(Setting setting) {
    return Run.complete(
        setting.policy(), Math.min(setting.frames(), references.distinctPages()), references);
  }

  private List<StepRow> steps(Setting setting) {
    return run(setting).steps().stream().map(this::step).toList();
  }

  private StepRow step(RunStep step) {
    return new StepRow(
        step.number(),
        references.name(step.page()),
        references.isWrite(step.number() - 1),
        step.fault() ? "fault" : "hit",
        step.memory().stream().map(page -> references.name(page.page())).toList(),
        step.victim().map(victim -> references.name(victim.page())).orElse(null),
        step.wroteBack(),
        step.victim().isPresent() ? step.reason() : null);
  }
}
