package pagewalk.input.json;

import com.google.gson.JsonElement;
import java.util.HexFormat;

/** Writes JSON as one line of ASCII, which works in any locale and has no terminal escapes. */
public final class JsonLine {
  private JsonLine() {}

  /** The value on one line, with no line end. */
  public static String of(JsonElement value) {
    String json = value.toString();
    StringBuilder out = new StringBuilder(json.length());
    for (int i = 0; i < json.length(); i++) {
      char c = json.charAt(i);
      if (c < 0x7F) {
        out.append(c);
      } else {
        out.append("\\u").append(HexFormat.of().toHexDigits(c));
      }
    }
    return out.toString();
  }
}
