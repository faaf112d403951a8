package pagewalk.pack;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pagewalk.text.Text;

/**
 * Writes into a puzzle the options that aging, NFU and WSClock had by default before version 0.2.0.
 */
public final class OldDefaults {
  /** Matches a policy whose defaults changed, with any ":options" and "@frames". */
  private static final Pattern POLICY = Pattern.compile("(aging|nfu|wsclock)(:[^@]*)?(@.*)?");

  private OldDefaults() {}

  /** Changes the puzzle, or a part of it that has the same fields, in place. */
  public static void writeInto(JsonObject puzzle) {
    for (var field : puzzle.entrySet()) {
      JsonElement value = field.getValue();
      switch (field.getKey()) {
        case "policy", "policies", "rivals", "unlike", "runs", "more", "than" ->
            field.setValue(policies(value));
        case "faults" -> field.setValue(value instanceof JsonObject runs ? keys(runs) : value);

        case "given", "goal", "example", "claims" ->
            (value instanceof JsonArray list ? list.asList() : List.of(value))
                .stream()
                    .filter(JsonElement::isJsonObject)
                    .forEach(part -> writeInto(part.getAsJsonObject()));
        default -> {}
      }
    }
  }

  private static JsonObject keys(JsonObject byRun) {
    JsonObject renamed = new JsonObject();
    byRun.asMap().forEach((run, value) -> renamed.add(policy(run), value));
    return renamed;
  }

  private static JsonElement policies(JsonElement value) {
    if (value instanceof JsonArray list) {
      list.asList().replaceAll(OldDefaults::policies);
    }
    return value instanceof JsonPrimitive name && name.isString()
        ? new JsonPrimitive(policy(name.getAsString()))
        : value;
  }

  private static String policy(String written) {
    Matcher parts = POLICY.matcher(Text.fold(written).replace(" ", ""));
    if (!parts.matches()) {
      return written;
    }
    boolean stamps = parts.group(1).equals("wsclock");
    String options = Objects.requireNonNullElse(parts.group(2), "");
    return options.contains(stamps ? ":stamp=" : ":rank=")
        ? written
        : parts.group(1)
            + options
            + (stamps ? ":stamp=hand" : ":rank=counter")
            + Objects.requireNonNullElse(parts.group(3), "");
  }
}
