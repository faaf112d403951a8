package pagewalk.save.upgrade;

import com.google.gson.JsonObject;
import java.util.List;

final class OldDraws {
  record Item(String topic, JsonObject problem) {}

  static JsonObject question(JsonObject s, long seed) {
    return s;
  }

  static JsonObject fixed(JsonObject s) {
    return s;
  }

  static List<Item> exam(JsonObject s, long seed) {
    return List.of();
  }
}
