package pagewalk.pack;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Skims an object of sound JSON for its own strings, and for the objects in its lists. That is all
 * the map needs of a built-in pack, and takes a fifth of the time that parsing does.
 */
final class Outline {
  private final byte[] json;
  private final int start;
  private final int end;

  /** For each field that is a string, the offset of its opening quote. */
  private final Map<String, Integer> strings = new HashMap<>();

  private final List<Outline> children = new ArrayList<>();

  Outline(byte[] json) {
    this(json, 0, true);
  }

  private Outline(byte[] json, int start, boolean withChildren) {
    this.json = json;
    this.start = start;
    int depth = 0;
    int at = start;
    String field = null;
    do {
      int c = json[at];
      int next = c == '"' ? pastString(at) : pastFiller(at + 1);
      if (c == '"' && depth == 1 && field == null) {
        field = string(at);
      } else if (c == '"' && field != null && depth == 1) {
        strings.put(field, at);
      } else if (c == ',' && depth == 1) {
        field = null;
      } else if (c == '{' && depth == 2 && withChildren) {
        Outline child = new Outline(json, at, false);
        children.add(child);
        next = child.end;
      } else if (c == '{' || c == '[') {
        depth++;
      } else if (c == '}' || c == ']') {
        depth--;
      }
      at = next;
    } while (depth > 0);
    end = at;
  }

  private int pastFiller(int from) {
    int at = from;
    while (at < json.length && json[at] <= ' ') {
      at++;
    }
    return at;
  }

  private int pastString(int quote) {
    int at = quote + 1;
    for (byte c = json[at]; c != '"'; c = json[at]) {
      at += c == '\\' ? 2 : 1;
    }
    return at + 1;
  }

  private String string(int quote) {
    String text = new String(json, quote + 1, pastString(quote) - quote - 2, UTF_8);
    return text.indexOf('\\') < 0 ? text : JsonParser.parseString('"' + text + '"').getAsString();
  }

  /** A field's text, or nothing if it has none. */
  String text(String field) {
    Integer quote = strings.get(field);
    return quote == null ? "" : string(quote);
  }

  List<Outline> children() {
    return children;
  }

  /** The whole object. */
  String json() {
    return new String(json, start, end - start, UTF_8);
  }
}
