package pagewalk.pack;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import pagewalk.machine.policy.Policies;
import pagewalk.support.Samples;

/** Damages puzzles in ways that leave them JSON, so as to reach past the parser. */
final class Mutator {
  private static final List<JsonElement> ODD =
      JsonParser.parseString(
              """
              [0, 1, 2, 3, 5, 63, 64, 65, 1000, 1001, -1, 2.5, 1e9, 2147483647, 4294967296, 18446744073709551615,
               "0x8000000000000000", "4K", "", " ", "x", "lur", "LRU", "all", "0..5", "A", "switch 0", "w 1", "1:1",
               "日本", "\\u001b[2J", "\\ud800", "%s{0}$1\\\\", "free A", "hole 1", "measure", "tick", "pin A", true, false,
               null, [], {}, [[]], [0], [1, 2], ["x"], [{}], [null], {"page": 1}]
              """)
          .getAsJsonArray()
          .asList();

  private final List<JsonObject> samples = Samples.puzzles();
  private final List<Map.Entry<String, JsonElement>> fields =
      samples.stream()
          .flatMap(Samples::containers)
          .filter(JsonElement::isJsonObject)
          .flatMap(object -> object.getAsJsonObject().entrySet().stream())
          .toList();

  JsonObject next(Random random) {
    JsonObject puzzle = any(samples, random).deepCopy();
    for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
      JsonElement part =
          random.nextInt(3) == 0 ? puzzle : any(Samples.containers(puzzle).toList(), random);
      if (part.isJsonObject()) {
        change(part.getAsJsonObject(), random);
      } else {
        change(part.getAsJsonArray().asList(), random);
      }
    }
    return puzzle;
  }

  private void change(JsonObject object, Random random) {
    String name = object.isEmpty() ? "page" : any(List.copyOf(object.keySet()), random);
    switch (random.nextInt(6)) {
      case 0 -> object.remove(name);
      case 1, 2 -> object.add(name, any(ODD, random).deepCopy());
      case 3 -> {
        List<JsonElement> others =
            fields.stream()
                .filter(field -> field.getKey().equals(name))
                .map(Map.Entry::getValue)
                .toList();
        object.add(name, any(others.isEmpty() ? ODD : others, random).deepCopy());
      }
      case 4 ->
          object.add(
              "policy".equals(name) ? name : "frames",
              "policy".equals(name)
                  ? new JsonPrimitive(any(Policies.names(), random))
                  : new JsonPrimitive(1 + random.nextInt(6)));
      default -> {
        JsonObject donor =
            any(
                samples.stream()
                    .filter(
                        sample ->
                            Objects.equals(sample.get("kind"), object.get("kind"))
                                || !object.has("id"))
                    .toList(),
                random,
                object);
        donor.entrySet().stream()
            .filter(field -> !object.has(field.getKey()) && object.has("id"))
            .toList()
            .forEach(field -> object.add(field.getKey(), field.getValue().deepCopy()));
        if (!object.has("id")) {
          Map.Entry<String, JsonElement> field = any(fields, random);
          object.add(field.getKey(), field.getValue().deepCopy());
        }
      }
    }
  }

  private static void change(List<JsonElement> items, Random random) {
    int at = random.nextInt(Math.max(1, items.size()));
    switch (items.isEmpty() ? 0 : random.nextInt(4)) {
      case 0 -> items.add(at, any(ODD, random).deepCopy());
      case 1 -> items.remove(at);
      case 2 -> items.add(any(items, random).deepCopy());
      default -> Collections.shuffle(items, random);
    }
  }

  static <T> T any(List<T> items, Random random) {
    return items.get(random.nextInt(items.size()));
  }

  private static <T> T any(List<T> items, Random random, T otherwise) {
    return items.isEmpty() ? otherwise : any(items, random);
  }
}
