package pagewalk.input.json;

import com.google.gson.stream.JsonToken;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import pagewalk.text.Text;

/**
 * Builds {@link Node}s from text. Gson tells no value's place and stops at the first error, where
 * this goes on past those whose mend is plain: a missing comma, wrong quotes, a field given twice.
 */
final class TreeReader {
  private static final int DEEPEST = 64;

  // These two keep any file that is small enough to be read within a small heap.
  private static final int MOST_VALUES = 500_000;
  private static final int MOST_ITEMS = 20_000;

  private static final Pattern NUMBER =
      Pattern.compile("-?(?:0|[1-9]\\d*)(?:\\.\\d+)?(?:[eE][+-]?\\d+)?");

  private final Source source;
  private final JsonScanner in;
  private final Errors errors;
  private int values;

  TreeReader(Source source, Errors errors) {
    this.source = source;
    this.in = new JsonScanner(source, errors);
    this.errors = errors;
  }

  Node read() {
    // Text copied from a chat or a README comes with its fences.
    boolean fenced = in.takeFence();
    if (in.peek() == JsonScanner.END) {
      throw source.error(0, "the file is empty");
    }
    if (in.peek() != '{' && in.peek() != '[') {
      throw stray("this is not JSON, which starts with {");
    }
    Node root = value("", 1);
    if (fenced && in.takeFence() && in.peek() != JsonScanner.END) {
      throw source.error(in.offset(), "there is text after the code fence. Keep only the JSON");
    }
    if (in.peek() != JsonScanner.END) {
      throw stray(
          "there is more text after the last closing bracket. Look for a } or ] too many above");
    }
    return root;
  }

  private Node value(String name, int depth) {
    int offset = in.offset();
    if (++values > MOST_VALUES) {
      throw source.error(offset, "the file has more than 500,000 values, the limit");
    }
    if (in.peek() == '{' || in.peek() == '[') {
      if (depth > DEEPEST) {
        throw source.error(offset, "this is nested more than " + DEEPEST + " deep, the limit");
      }
      return in.peek() == '{'
          ? new Node(source, offset, JsonToken.BEGIN_OBJECT, "", fields(depth))
          : new Node(source, offset, JsonToken.BEGIN_ARRAY, "", items(name, depth));
    }
    return in.isAtString()
        ? new Node(source, offset, JsonToken.STRING, in.string(), List.of())
        : word();
  }

  private Node word() {
    int offset = in.offset();
    if (!Character.isLetterOrDigit(in.peek()) && in.peek() != '-') {
      throw stray("a value is missing before this");
    }
    String word = in.word();
    JsonToken kind =
        switch (word) {
          case "true", "false" -> JsonToken.BOOLEAN;
          case "null" -> JsonToken.NULL;
          default -> NUMBER.matcher(word).matches() ? JsonToken.NUMBER : JsonToken.STRING;
        };
    if (kind == JsonToken.STRING) {
      JsonException error =
          source.error(
              offset,
              word.matches("(?i)true|false|null")
                  ? "this is not JSON. Write " + word.toLowerCase(Locale.ROOT) + " in lower case"
                  : "this is not JSON. Text, and numbers such as 0x3F or 4K, go in double quotes");
      if (",]}".indexOf(in.peek()) < 0) {
        throw error;
      }
      errors.add(error);
    }
    return new Node(source, offset, kind, kind == JsonToken.NULL ? "" : word, List.of());
  }

  private List<Node> fields(int depth) {
    int open = in.offset();
    Map<String, Node> fields = new LinkedHashMap<>();
    in.take('{');
    while (!in.take('}')) {
      int offset = in.offset();
      if (fields.size() == MOST_ITEMS) {
        throw source.error(open, "this has more than 20,000 fields, the limit");
      }
      String name = name(open);
      if (!in.take(':')) {
        throw in.curlyWithin(offset, in.offset())
            .orElseGet(() -> stray("a colon is missing before this"));
      }
      int start = in.offset();
      if (fields.putIfAbsent(name, value(name, depth + 1).named(name, offset)) != null) {
        errors.add(
            source.error(offset, "twice", "the field " + Text.quote(name) + " is given twice"));
      }
      separator(open, start, '}');
    }
    return List.copyOf(fields.values());
  }

  private String name(int open) {
    if (in.isAtString()) {
      return in.string();
    }
    if (!Character.isLetterOrDigit(in.peek())) {
      throw "{]".indexOf(in.peek()) >= 0
          ? unclosed(open)
          : stray("a field's name in double quotes should come here");
    }
    JsonException error =
        source.error(in.offset(), "this is not JSON. A field's name goes in double quotes");
    String name = in.word();
    if (in.peek() != ':') {
      throw error;
    }
    errors.add(error);
    return name;
  }

  private List<Node> items(String name, int depth) {
    int open = in.offset();
    List<Node> items = new ArrayList<>();
    in.take('[');
    while (!in.take(']')) {
      int start = in.offset();
      if (in.peek() == '}') {
        throw unclosed(open);
      }
      if (items.size() == MOST_ITEMS) {
        throw source.error(
            open,
            (name.isEmpty() ? "" : Text.quote(name) + ": ")
                + "this list is too long. The limit is 1000 references or accesses, and 20,000 of"
                + " anything else");
      }
      // An error in a plain item names its list. An object speaks for itself.
      Node item = value(name, depth + 1);
      items.add(item.isObject() ? item : item.renamed(name));
      if (in.peek() == ':') {
        throw source.error(
            start,
            "this is a field, in the list that opens on line "
                + source.lineNumber(open)
                + ". A ] or a { is missing before it");
      }
      separator(open, start, ']');
    }
    return List.copyOf(items);
  }

  /** Steps over the comma after the value that began at {@code start}, unless the end is next. */
  private void separator(int open, int start, char close) {
    if (errors.isFull()) {
      errors.raise();
    }
    if (in.take(',') || in.peek() == close) {
      return;
    }
    if (in.peek() == ']' || in.peek() == '}' || (in.peek() == '{' && close == '}')) {
      throw unclosed(open);
    }
    if (in.isAfterGap()
        && (in.isAtString() || (close == ']' && "{[0123456789".indexOf(in.peek()) >= 0))) {
      errors.add(source.error(in.offset(), "a comma is missing before this"));
      return;
    }
    boolean cutShort = source.text().charAt(start) == '"' && Character.isLetterOrDigit(in.peek());
    throw in.curlyWithin(start, in.offset())
        .orElseGet(
            () ->
                stray(
                    cutShort
                        ? "the text ended at the quote before this. Write a quote inside text as"
                            + " \\\", or look for one that is missing"
                        : "a comma or a closing bracket is missing before this"));
  }

  private JsonException unclosed(int open) {
    char bracket = source.text().charAt(open);
    return source.error(
        in.offset(),
        "a "
            + (bracket == '{' ? '}' : ']')
            + " is missing before this, to close the "
            + bracket
            + " on line "
            + source.lineNumber(open));
  }

  /** The error for a token that cannot come here. Some explain themselves. */
  private JsonException stray(String otherwise) {
    return source.error(
        in.offset(),
        switch (in.peek()) {
          case JsonScanner.END -> "the file ends too soon: a closing ] or } is missing";
          case '`' -> "this is a Markdown code fence. Keep only the JSON between the fences";
          case '#' -> "a comment starts with //, not with #";
          case ',' -> "there is a comma too many here, or a value is missing";
          case '，', '：' -> "this is full-width punctuation. JSON needs the ASCII comma and colon";
          default -> otherwise;
        });
  }
}
