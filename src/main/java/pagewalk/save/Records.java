package pagewalk.save;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pagewalk.json.JsonLine;
import pagewalk.puzzle.Attempt;
import pagewalk.puzzle.Grade;
import pagewalk.puzzle.Puzzle;
import pagewalk.puzzle.Reply;
import pagewalk.text.Text;

/** The lines of the journal. saves/README.md describes them. */
final class Records {
  static final int FORMAT = 1;

  private Records() {}

  /** Begins an attempt, with a copy of its puzzle and any moves that it inherits. */
  static JsonObject start(String id, Attempt attempt, List<String> moves, boolean restart) {
    Puzzle puzzle = attempt.puzzle();
    JsonObject record = record("start", id);
    record.addProperty("puzzle", puzzle.key());
    record.addProperty("packTitle", puzzle.packTitle());
    record.addProperty("seed", attempt.seed());
    record.addProperty("restart", restart);
    record.add("moves", JsonLine.strings(moves));
    record.add("spec", puzzle.json());
    return record;
  }

  /** The attempt's latest move. */
  static JsonObject move(String id, Attempt attempt, Reply reply) {
    JsonObject record = record("move", id);
    int number = attempt.moves().size();
    record.addProperty("n", number);
    record.addProperty("move", attempt.moves().get(number - 1));
    reply.addTo(record);
    return record;
  }

  /** The stars share a line with the last move, so that no crash can part them. */
  static void addResult(JsonObject record, Grade grade) {
    record.addProperty("stars", grade.stars());
    record.addProperty("mistakes", grade.mistakes());
    // An exam's marks are kept, so that progress need not sit it again.
    for (String field : List.of("mistakes", "topics", "named")) {
      if (grade.figures().has(field)) {
        record.add(field, grade.figures().get(field));
      }
    }
  }

  /** The stars of a record that has some. */
  static int stars(JsonObject record) {
    return Math.max(0, Math.min(Grade.MOST_STARS, record.get("stars").getAsInt()));
  }

  private static JsonObject record(String type, String id) {
    JsonObject record = new JsonObject();
    record.addProperty("format", FORMAT);
    record.addProperty("type", type);
    record.addProperty("attempt", id);
    record.addProperty("at", Instant.ofEpochSecond(System.currentTimeMillis() / 1000).toString());
    return record;
  }

  /** A line as a record, if it is a JSON object with a format number. */
  static Optional<JsonObject> parse(byte[] line) {
    try {
      JsonElement json = JsonParser.parseString(new String(line, UTF_8));
      return json instanceof JsonObject record && isNumber(record, "format")
          ? Optional.of(record)
          : Optional.empty();
    } catch (JsonParseException damaged) {
      return Optional.empty();
    }
  }

  static boolean isNewer(JsonObject record) {
    return record.get("format").getAsDouble() > FORMAT;
  }

  /** Whether a record has all that its type needs. Types that a later release adds need nothing. */
  static boolean isWhole(JsonObject record) {
    if (!isText(record.get("type")) || (record.has("stars") && !isNumber(record, "stars"))) {
      return false;
    }
    return switch (record.get("type").getAsString()) {
      case "start" ->
          Stream.of("attempt", "puzzle", "packTitle").map(record::get).allMatch(Records::isText)
              && record.get("puzzle").getAsString().contains("/")
              && isNumber(record, "seed")
              && record.get("restart") instanceof JsonPrimitive
              && record.get("spec") instanceof JsonObject
              && record.get("moves") instanceof JsonArray moves
              && moves.asList().stream().allMatch(Records::isText);
      case "move" ->
          isText(record.get("attempt")) && isText(record.get("move")) && isNumber(record, "n");
      default -> true;
    };
  }

  private static boolean isText(@Nullable JsonElement value) {
    return value instanceof JsonPrimitive primitive && primitive.isString();
  }

  private static boolean isNumber(JsonObject record, String field) {
    return record.get(field) instanceof JsonPrimitive primitive
        && primitive.isNumber()
        && primitive.getAsString().matches("-?\\d{1,19}");
  }

  static JsonObject settings(JsonObject chosen) {
    JsonObject record = record("settings", "");
    record.add("settings", chosen);
    return record;
  }

  /** When a record was made, or long ago if that cannot be read. */
  static Instant time(JsonObject record) {
    try {
      return isText(record.get("at"))
          ? Instant.parse(record.get("at").getAsString())
          : Instant.EPOCH;
    } catch (DateTimeParseException damaged) {
      return Instant.EPOCH;
    }
  }

  /** The texts in a field that holds one or a list of them. */
  static List<String> texts(JsonObject owner, String field) {
    JsonElement value = owner.get(field);
    if (value == null) {
      return List.of();
    }
    return (value instanceof JsonArray list ? list.asList() : List.of(value))
        .stream()
            .filter(JsonElement::isJsonPrimitive)
            .map(text -> Text.fold(text.getAsString()))
            .toList();
  }

  /** A move's named mistake, or all of an exam's. */
  static List<String> namedMistakes(JsonObject record) {
    return texts(record, record.has("named") ? "named" : "diagnosis");
  }

  /** An exam's score for each topic, from 0 to 1. */
  static Map<String, Double> marksByTopic(JsonObject record) {
    Map<String, Double> scores = new LinkedHashMap<>();
    for (JsonElement item :
        record.get("topics") instanceof JsonArray list ? list : new JsonArray()) {
      if (item instanceof JsonObject topic
          && isText(topic.get("topic"))
          && isNumber(topic, "marks")
          && isNumber(topic, "outOf")) {
        scores.put(
            topic.get("topic").getAsString(),
            Math.max(
                0,
                Math.min(
                    1,
                    topic.get("marks").getAsDouble()
                        / Math.max(1, topic.get("outOf").getAsDouble()))));
      }
    }
    return scores;
  }
}
