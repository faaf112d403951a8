package pagewalk.support;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A command, the moves played in it and what its JSON said about them, without any wording.
 *
 * <pre>
 * $ the command
 * ? the step and choices of the first prompt (only for an attempt that is resumed)
 * a move -> its verdict, and any diagnosis
 * = the result, as JSON
 * </pre>
 */
public record RecordedPlay(String command, List<String> lines) {
  private static final String ARROW = " -> ";

  /** Reads the plays in a file. Blank lines and lines that start with # are skipped. */
  public static List<RecordedPlay> read(Path file) throws IOException {
    List<RecordedPlay> plays = new ArrayList<>();
    for (String line : Files.readAllLines(file)) {
      if (line.startsWith("$ ")) {
        plays.add(new RecordedPlay(line.substring(2), new ArrayList<>()));
      } else if (!line.isBlank() && !line.startsWith("#")) {
        plays.get(plays.size() - 1).lines().add(line);
      }
    }
    return plays;
  }

  /** Records the events up to the first result. */
  public static RecordedPlay of(String command, List<JsonObject> events, boolean resumed) {
    List<String> lines = new ArrayList<>();
    for (JsonObject event : events) {
      String type = event.get("event").getAsString();
      if (type.equals("prompt") && resumed && lines.isEmpty()) {
        lines.add("? step " + event.get("step") + " " + event.get("choices"));
      } else if (type.equals("move")) {
        lines.add(
            event.get("move").getAsString()
                + ARROW
                + event.get("verdict").getAsString()
                + (event.has("diagnosis") ? " " + event.get("diagnosis").getAsString() : "")
                + (event.has("confirmed") ? " (confirmed)" : ""));
      } else if (type.equals("result")) {
        lines.add("= " + figures(event));
        break;
      }
    }
    return new RecordedPlay(command, lines);
  }

  private static JsonObject figures(JsonObject result) {
    JsonObject figures = result.deepCopy();
    figures.remove("event");
    if (figures.has("daily")) {
      // The line is wording, and the streak depends on today's date.
      figures.getAsJsonObject("daily").remove("line");
      figures.getAsJsonObject("daily").remove("streak");
    }
    return figures;
  }

  /** The recorded moves, one on each line. */
  public String input() {
    return lines.stream()
        .filter(line -> !line.startsWith("= ") && !line.startsWith("? ") && line.contains(ARROW))
        .map(line -> line.substring(0, line.lastIndexOf(ARROW)) + "\n")
        .collect(joining());
  }

  public boolean isFinished() {
    return !lines.isEmpty() && lines.get(lines.size() - 1).startsWith("= ");
  }

  /** Checks a run that was given {@link #input}. Its result may have fields that are new. */
  public void assertRepeatedBy(Jar.Result run) {
    assertThat(run.status()).as("%s%n%s", command, run.err()).isZero();
    RecordedPlay actual = of(command, run.events(), lines.get(0).startsWith("? "));
    List<String> found = new ArrayList<>(actual.lines());
    if (isFinished() && actual.isFinished()) {
      JsonElement result = narrowed(actual.result(), result());
      if (lines.get(0).startsWith("? ") && result.getAsJsonObject().has("beaten")) {
        // A saved rule is ranked against today's built-in policies, which earns it nothing.
        result.getAsJsonObject().add("beaten", result().getAsJsonObject().get("beaten"));
      }
      if (lines.get(0).startsWith("? ") && result().getAsJsonObject().has("outOf")) {
        allowRaisedClaims(result.getAsJsonObject(), actual.result().getAsJsonObject());
      }
      found.set(found.size() - 1, "= " + result);
    }
    assertThat(String.join("\n", found))
        .as("%s%n%s", command, run.err())
        .isEqualTo(String.join("\n", lines));
  }

  /** Claims in a group are now marked one by one, which may raise what a release gave for them. */
  private void allowRaisedClaims(JsonObject compared, JsonObject actual) {
    JsonObject released = result().getAsJsonObject();
    Map<String, Double> before = marksByTopic(released);
    Map<String, Double> now = marksByTopic(actual);
    double gain = now.getOrDefault("claims", 0.0) - before.getOrDefault("claims", 0.0);
    if (gain > 0) {
      now.put("claims", before.get("claims"));
      assertThat(now).isEqualTo(before);
      assertThat(actual.get("marks").getAsDouble())
          .isEqualTo(released.get("marks").getAsDouble() + gain);
      Stream.of("marks", "topics").forEach(field -> compared.add(field, released.get(field)));
    }
  }

  private static Map<String, Double> marksByTopic(JsonObject result) {
    Map<String, Double> marks = new HashMap<>();
    if (result.has("topics")) {
      for (JsonElement topic : result.getAsJsonArray("topics")) {
        marks.put(
            topic.getAsJsonObject().get("topic").getAsString(),
            topic.getAsJsonObject().get("marks").getAsDouble());
      }
    }
    return marks;
  }

  /** An upgraded attempt keeps the old defaults, and so its policies' names now state them. */
  private JsonElement result() {
    return JsonParser.parseString(
        lines.get(lines.size() - 1).substring(2).replaceAll(":(rank=counter|stamp=hand)\"", "\""));
  }

  /** The actual JSON with only the expected fields, and equal numbers written the same way. */
  public static JsonElement narrowed(JsonElement actual, JsonElement expected) {
    if (actual.isJsonObject() && expected.isJsonObject()) {
      JsonObject kept = new JsonObject();
      for (var field : expected.getAsJsonObject().entrySet()) {
        JsonElement value = actual.getAsJsonObject().get(field.getKey());
        if (value != null) {
          kept.add(field.getKey(), narrowed(value, field.getValue()));
        }
      }
      return kept;
    }
    if (actual.isJsonArray() && expected.isJsonArray()) {
      JsonArray items = actual.getAsJsonArray().deepCopy();
      for (int i = 0; i < Math.min(items.size(), expected.getAsJsonArray().size()); i++) {
        items.set(i, narrowed(items.get(i), expected.getAsJsonArray().get(i)));
      }
      return items;
    }
    return actual.equals(expected) ? expected : actual;
  }

  @Override
  public String toString() {
    return "$ " + command + "\n" + String.join("\n", lines) + "\n";
  }
}
