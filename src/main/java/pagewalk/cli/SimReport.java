package pagewalk.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import pagewalk.json.JsonLine;
import pagewalk.kinds.common.Narration;
import pagewalk.sim.Pager;
import pagewalk.sim.References;
import pagewalk.sim.Run;
import pagewalk.sim.Step;
import pagewalk.sim.policy.PolicySpec;
import pagewalk.text.Text;

/**
 * The results of {@code sim}. Each row is built once, as JSON, and the tables are made from that.
 */
record SimReport(References references, List<Setting> settings, boolean withSteps) {

  /** A policy, with its name as typed, and a number of frames. */
  record Setting(String name, PolicySpec policy, int frames) {}

  JsonObject json() {
    JsonArray results = new JsonArray();
    for (Setting setting : settings) {
      JsonObject result = counts(setting);
      if (withSteps) {
        JsonArray steps = new JsonArray();
        steps(setting).forEach(steps::add);
        result.add("steps", steps);
      }
      results.add(result);
    }
    JsonObject root = new JsonObject();
    root.addProperty("references", references.size());
    root.addProperty("distinctPages", references.distinctPages());
    root.add("results", results);
    return root;
  }

  List<String> csv() {
    List<JsonObject> rows = new ArrayList<>();
    for (Setting setting : settings) {
      for (JsonObject figures : withSteps ? steps(setting) : List.of(counts(setting))) {
        JsonObject row = about(setting);
        figures.asMap().forEach(row::add);
        rows.add(row);
      }
    }
    return Tables.csv(rows);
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
        Text.count(references.size(), "reference")
            + " to "
            + Text.count(references.distinctPages(), "page"));
    lines.addAll(Tables.aligned(settings.stream().map(this::counts).toList()));
    lines.add("Faults include first loads. Evictions are the faults without them.");
    return lines;
  }

  private static JsonObject about(Setting setting) {
    JsonObject row = new JsonObject();
    row.addProperty("policy", setting.name());
    row.addProperty("frames", setting.frames());
    return row;
  }

  private JsonObject counts(Setting setting) {
    Pager pager = Pager.run(setting.policy(), setting.frames(), references);
    JsonObject row = about(setting);
    row.addProperty("faults", pager.faults());
    row.addProperty("hits", pager.hits());
    row.addProperty("writeBacks", pager.writeBacks());
    row.addProperty("evictions", pager.evictions());
    return row;
  }

  private Run run(Setting setting) {
    return Run.complete(
        setting.policy(), Math.min(setting.frames(), references.distinctPages()), references);
  }

  private List<JsonObject> steps(Setting setting) {
    return run(setting).steps().stream().map(this::step).toList();
  }

  private JsonObject step(Step step) {
    JsonObject row = new JsonObject();
    row.addProperty("step", step.number());
    row.addProperty("page", references.name(step.page()));
    row.addProperty("write", references.isWrite(step.number() - 1));
    row.addProperty("result", step.fault() ? "fault" : "hit");
    row.add(
        "memory",
        JsonLine.strings(
            step.memory().stream().map(page -> references.name(page.page())).toList()));
    row.addProperty(
        "evicted", step.victim().map(victim -> references.name(victim.page())).orElse(null));
    row.addProperty("writeBack", step.wroteBack());
    row.addProperty("reason", step.victim().isPresent() ? step.reason() : null);
    return row;
  }
}
