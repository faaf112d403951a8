package pagewalk.json;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import pagewalk.text.Text;

/** Builds {@link Node}s from Gson's tokens, and says what a syntax error means. */
final class TreeReader {
  private static final int DEEPEST = 64;

  private final Source source;
  private final int[] starts;
  private final JsonReader in;
  private int token;

  TreeReader(Source source) {
    Tokens.Scan scan = Tokens.scan(source);
    this.source = source;
    this.starts = scan.starts();
    this.in = new JsonReader(new StringReader(scan.json()));
  }

  Node read() {
    if (starts.length == 0) {
      throw source.error(0, "the file is empty");
    }
    try {
      Node root = value("", 1);
      if (token < starts.length) {
        throw source.error(offset(), "there is more text after the last closing bracket");
      }
      return root;
    } catch (IOException malformed) {
      throw source.error(offset(), explain(String.valueOf(malformed.getMessage())));
    }
  }

  private Node value(String name, int depth) throws IOException {
    int offset = offset();
    JsonToken kind = in.peek();
    if (depth > DEEPEST && (kind == JsonToken.BEGIN_OBJECT || kind == JsonToken.BEGIN_ARRAY)) {
      throw source.error(offset, "this is nested more than " + DEEPEST + " deep, the limit");
    }
    List<Node> children = new ArrayList<>();
    String scalar = "";
    switch (kind) {
      case BEGIN_OBJECT -> fields(children, depth);
      case BEGIN_ARRAY -> items(children, name, depth);
      case BOOLEAN -> scalar = String.valueOf(in.nextBoolean());
      case NULL -> in.nextNull();
      default -> scalar = in.nextString();
    }
    token++;
    return new Node(source, offset, name, kind, scalar, List.copyOf(children));
  }

  private void fields(List<Node> children, int depth) throws IOException {
    Set<String> seen = new HashSet<>();
    in.beginObject();
    token++;
    while (in.hasNext()) {
      String name = in.nextName();
      if (!seen.add(name)) {
        throw source.error(offset(), "the field " + Text.quote(name) + " is given twice");
      }
      token++;
      children.add(value(name, depth + 1));
    }
    in.endObject();
  }

  private void items(List<Node> children, String name, int depth) throws IOException {
    in.beginArray();
    token++;
    while (in.hasNext()) {
      children.add(value(name, depth + 1));
    }
    in.endArray();
  }

  private int offset() {
    return token < starts.length ? starts[token] : source.text().stripTrailing().length();
  }

  private String explain(String gsonMessage) {
    if (token >= starts.length) {
      return "the file ends too soon: a closing ] or } is missing";
    }
    char first = source.text().charAt(offset());
    if ("“”„‘’«»".indexOf(first) >= 0) {
      return "this is a curly quote, as word processors make. JSON needs straight ones (\")";
    }
    if (first == '`') {
      return "this is a Markdown code fence. Keep only the JSON between the fences";
    }
    if (first == '\'') {
      return "JSON needs double quotes (\"), not single ones";
    }
    if (gsonMessage.startsWith("Unterminated")) {
      return "a comma or a closing bracket is missing before this";
    }
    if (gsonMessage.startsWith("Expected ':'")) {
      return "a colon is missing before this";
    }
    if (gsonMessage.contains("escape")) {
      return "this text has a lone backslash. Write it as \\\\";
    }
    return Character.isLetterOrDigit(first)
        ? "this is not JSON. Names, text, and numbers such as 0x3F or 4K go in double quotes"
        : "this is not JSON. Look for a stray character or comma, or a missing value";
  }
}
