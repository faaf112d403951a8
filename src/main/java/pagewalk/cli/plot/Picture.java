package pagewalk.cli.plot;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;

/** One figure. Its drawing and its data come from the same numbers. */
public interface Picture {
  /** The room for a drawing: columns in all, and rows within the axes. */
  record Room(int width, int rows, boolean unicode) {}

  List<String> text();

  /** Its data as a table: every row has the same fields. */
  List<JsonObject> rows();

  /** Adds its data to a JSON result. */
  void addTo(JsonObject result);

  /** The rows as a JSON array. */
  default JsonArray rowArray() {
    JsonArray array = new JsonArray();
    rows().forEach(array::add);
    return array;
  }
}
