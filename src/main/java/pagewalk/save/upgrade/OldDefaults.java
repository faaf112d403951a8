package pagewalk.save.upgrade;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pagewalk.text.Text;

/** Writes into a puzzle what a journal of format 1 left unsaid: policies' options, and claims. */
final class OldDefaults {
  /** A policy whose default has changed, its options, and the frames of a run. */
  private static final Pattern POLICY = Pattern.compile("(aging|nfu|wsclock)(:[^@]*)?(@.*)?");

  private OldDefaults() {}

  /** Changes the puzzle, or a part of it that has the same fields, in place. */
  static void writeInto(JsonObject puzzle) {
    for (var field : puzzle.entrySet()) {
      JsonElement value = field.getValue();
      switch (field.getKey()) {
        case "policy", "policies", "rivals", "unlike", "runs", "more", "than" ->
            field.setValue(policies(value));
        case "faults" -> field.setValue(value instanceof JsonObject runs ? keys(runs) : value);
        case "claims" -> field.setValue(value instanceof JsonArray list ? claims(list) : value);
        case "given", "goal", "example" -> {
          if (value instanceof JsonObject part) {
            writeInto(part);
          }
        }
        default -> {}
      }
    }
  }

  private static JsonArray claims(JsonArray list) {
    JsonArray claims = new JsonArray();
    for (JsonElement item : list) {
      JsonElement claim =
          item.isJsonPrimitive() ? OldClaims.named(item.getAsString()).orElse(item) : item;
      if (claim instanceof JsonObject full) {
        writeInto(full);
      }
      claims.add(claim);
    }
    return claims;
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
