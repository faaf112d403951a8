package pagewalk.json;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonToken;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import pagewalk.text.InputException;
import pagewalk.text.Numbers;
import pagewalk.text.Text;

/** A JSON value and its place. Each getter either answers or throws an error that points here. */
public final class Node {
  private final Source source;
  private final int offset;
  private final String name;
  private final JsonToken kind;
  private final String scalar;
  private final List<Node> children;

  Node(Source source, int offset, String name, JsonToken kind, String scalar, List<Node> children) {
    this.source = source;
    this.offset = offset;
    this.name = name;
    this.kind = kind;
    this.scalar = scalar;
    this.children = children;
  }

  /** Parses JSON, allowing comments and trailing commas. Errors start with {@code sourceName}. */
  public static Node parse(String sourceName, String text) {
    return new TreeReader(new Source(sourceName, text)).read();
  }

  /** An error at this value, as "FILE:LINE:COLUMN: field: message". */
  public InputException error(String message) {
    return source.error(offset, name.isEmpty() ? message : Text.quote(name) + ": " + message);
  }

  /** A field that must be there. */
  public Node field(String field) {
    return optional(field)
        .orElseThrow(() -> source.error(offset, "the field '" + field + "' is missing here"));
  }

  /** A field that may be left out, or be null. */
  public Optional<Node> optional(String field) {
    return fields().stream()
        .filter(child -> child.name.equals(field) && child.kind != JsonToken.NULL)
        .findFirst();
  }

  /** Refuses other fields than these and "comment", since a misspelt one would be ignored. */
  public void allowOnly(List<String> known) {
    for (Node child : fields()) {
      if (!known.contains(child.name) && !child.name.equals("comment")) {
        throw child.error("unknown field. The fields here are " + Text.list(known, "and"));
      }
    }
  }

  /** The name of the field that this is the value of. */
  public String name() {
    return name;
  }

  /** The values of an object's fields. */
  public List<Node> fields() {
    if (kind != JsonToken.BEGIN_OBJECT) {
      throw error("expected fields in { }");
    }
    return children;
  }

  public boolean isList() {
    return kind == JsonToken.BEGIN_ARRAY;
  }

  /** The items of an array. */
  public List<Node> items() {
    if (!isList()) {
      throw error("expected a list in [ ]");
    }
    return children;
  }

  /** The items of an array field that may be left out. */
  public List<Node> items(String field) {
    return optional(field).map(Node::items).orElse(List.of());
  }

  /** A string or a number as it was written, control characters and all. */
  public String raw() {
    if (kind != JsonToken.STRING && kind != JsonToken.NUMBER) {
      throw error("expected text in double quotes");
    }
    return scalar;
  }

  /** A string or a number, trimmed and safe to show. */
  public String text() {
    return Text.clean(raw()).strip();
  }

  /** A text field that may be left out. */
  public String text(String field, String otherwise) {
    return optional(field).map(Node::text).filter(text -> !text.isEmpty()).orElse(otherwise);
  }

  /** One of these lower-case words, written in any case. */
  public String oneOf(List<String> words) {
    String word = Text.fold(text());
    if (!words.contains(word)) {
      throw error(Text.quote(text()) + " is unknown here. Use " + Text.list(words, "or"));
    }
    return word;
  }

  /** One of an enum's constants, written as {@link Text#id} gives it. */
  public <E extends Enum<E>> E oneOf(Class<E> type) {
    List<E> constants = List.of(type.getEnumConstants());
    List<String> words = constants.stream().map(Text::id).toList();
    return constants.get(words.indexOf(oneOf(words)));
  }

  /** A true-or-false field that may be left out. */
  public boolean flag(String field, boolean otherwise) {
    return optional(field).map(Node::bool).orElse(otherwise);
  }

  /** True or false. */
  public boolean bool() {
    return switch (scalar.strip().toLowerCase(Locale.ROOT)) {
      case "true", "1" -> true;
      case "false", "0" -> false;
      default -> throw error("expected true or false");
    };
  }

  /** An unsigned number of up to 64 bits, which may be a string such as "0x3f" or "4K". */
  public long unsigned() {
    // Spreadsheets and some languages write the whole number 3 as 3.0.
    return Numbers.parseSize(scalar.replaceFirst("^(\\d+)\\.0$", "$1"))
        .orElseThrow(
            () ->
                error(
                    "expected a whole number, 0 or more, such as 12, \"0x3F\" or \"4K\""
                        + (scalar.isEmpty() ? "" : ", not " + Text.quote(scalar))));
  }

  /** A whole number within these limits. */
  public int integer(int least, int most) {
    long value = unsigned();
    if (value < least || value > most) {
      throw error("must be from " + least + " to " + most + ", not " + Text.quote(scalar));
    }
    return (int) value;
  }

  /** The same value as a Gson tree. */
  public JsonElement toJson() {
    switch (kind) {
      case BEGIN_OBJECT -> {
        JsonObject object = new JsonObject();
        children.forEach(child -> object.add(child.name, child.toJson()));
        return object;
      }
      case BEGIN_ARRAY -> {
        JsonArray array = new JsonArray();
        children.forEach(child -> array.add(child.toJson()));
        return array;
      }
      case STRING -> {
        return new JsonPrimitive(scalar);
      }
      default -> {
        return JsonParser.parseString(scalar);
      }
    }
  }
}
