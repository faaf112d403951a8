package pagewalk.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Rows of JSON with the same fields, as aligned text or as CSV. */
final class Tables {
  private Tables() {}

  /** Numbers go to the right, and "writeBacks" is headed "write-backs". */
  static List<String> aligned(List<JsonObject> rows) {
    List<StringBuilder> lines =
        Stream.generate(StringBuilder::new).limit(rows.size() + 1L).toList();
    for (String field : rows.get(0).keySet()) {
      List<String> cells =
          new ArrayList<>(List.of(field.replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT)));
      rows.forEach(row -> cells.add(forPeople(row.get(field))));
      int width = cells.stream().mapToInt(String::length).max().orElseThrow();
      boolean number = rows.get(0).get(field) instanceof JsonPrimitive value && value.isNumber();
      for (int i = 0; i < cells.size(); i++) {
        String padding = " ".repeat(width - cells.get(i).length());
        lines.get(i).append(number ? padding + cells.get(i) : cells.get(i) + padding).append("  ");
      }
    }
    return lines.stream().map(StringBuilder::toString).toList();
  }

  /** Page and policy names start with a letter or a digit, so no cell can become a formula. */
  static List<String> csv(List<JsonObject> rows) {
    List<String> lines = new ArrayList<>(List.of(String.join(",", rows.get(0).keySet())));
    for (JsonObject row : rows) {
      StringJoiner line = new StringJoiner(",");
      for (JsonElement value : row.asMap().values()) {
        line.add(quoted(plain(value)));
      }
      lines.add(line.toString());
    }
    return lines;
  }

  private static String quoted(String cell) {
    return cell.indexOf('"') < 0 && cell.indexOf(',') < 0
        ? cell
        : '"' + cell.replace("\"", "\"\"") + '"';
  }

  private static String forPeople(JsonElement value) {
    if (value instanceof JsonPrimitive primitive && primitive.isBoolean()) {
      return primitive.getAsBoolean() ? "yes" : "";
    }
    return plain(value);
  }

  private static String plain(JsonElement value) {
    if (value instanceof JsonArray items) {
      return items.asList().stream().map(JsonElement::getAsString).collect(Collectors.joining(" "));
    }
    return value.isJsonNull() ? "" : value.getAsString();
  }
}
