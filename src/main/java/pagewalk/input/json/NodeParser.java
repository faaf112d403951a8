package pagewalk.input.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.exc.StreamReadException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import pagewalk.text.Text;

/** Builds a tree of {@link Node}s from Jackson's tokens, and enforces a file's limits. */
final class NodeParser {
  private static final int DEEPEST = 64;

  // These two limits let any file within the size limit be parsed in a small heap.
  private static final int MOST_VALUES = 500_000;
  private static final int MOST_ITEMS = 20_000;

  // The last two features let a string hold \' and a tab. checkQuotes refuses all else they allow.
  private static final JsonFactory JACKSON =
      JsonFactory.builder()
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES)
          .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
          .build();

  private final Source source;
  private final JsonParser in;
  private final Errors errors;
  private int values;

  private NodeParser(Source source, JsonParser in, Errors errors) {
    this.source = source;
    this.in = in;
    this.errors = errors;
  }

  /** Throws the first syntax error. A field that is given twice is only added to the errors. */
  static Node parse(Source source, Errors errors) {
    try {
      return parse(source, source.text(), errors);
    } catch (JsonException e) {
      // Retry with ignored text replaced by spaces. Few files need this, and it slows startup.
      return parse(source, SyntaxErrors.blankIgnored(source.text()), errors);
    }
  }

  private static Node parse(Source source, String text, Errors errors) {
    try (JsonParser in = JACKSON.createParser(text.toCharArray())) {
      try {
        return new NodeParser(source, in, errors).root();
      } catch (StreamReadException e) {
        throw new SyntaxErrors(source, text).explain(in, (int) e.getLocation().getCharOffset());
      } catch (StreamConstraintsException e) {
        throw source.error(
            (int) in.currentTokenLocation().getCharOffset(), "this number or name is too long");
      }
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  private Node root() throws IOException {
    if (in.nextToken() == null) {
      throw source.error(0, "the file is empty");
    }
    if (!in.currentToken().isStructStart()) {
      throw source.error(offset(), SyntaxErrors.NOT_JSON);
    }
    Node root = value("", offset(), 1);
    if (in.nextToken() != null) {
      throw source.error(offset(), SyntaxErrors.MORE_TEXT);
    }
    return root;
  }

  private int offset() {
    return (int) in.currentTokenLocation().getCharOffset();
  }

  private Node value(String name, int nameOffset, int depth) throws IOException {
    int offset = offset();
    JsonToken kind = in.currentToken();
    if (++values > MOST_VALUES) {
      throw source.error(offset, "the file has more than 500,000 values, the limit");
    }
    if (kind.isStructStart()) {
      return new Node(source, name, nameOffset, offset, kind, "", children(name, depth));
    }
    String scalar = kind == JsonToken.VALUE_NULL ? "" : in.getText();
    if (kind == JsonToken.VALUE_STRING) {
      checkQuotes(scalar);
    }
    return new Node(source, name, nameOffset, offset, kind, scalar, List.of());
  }

  private List<Node> children(String name, int depth) throws IOException {
    int open = offset();
    if (depth > DEEPEST) {
      throw source.error(open, "this is nested more than 64 deep, the limit");
    }
    List<Node> children = new ArrayList<>();
    Set<String> names = new HashSet<>();
    while (!in.nextToken().isStructEnd()) {
      int offset = offset();
      boolean isField = in.hasToken(JsonToken.FIELD_NAME);
      if (children.size() == MOST_ITEMS) {
        throw source.error(
            open,
            isField
                ? "this has more than 20,000 fields, the limit"
                : (name.isEmpty() ? "" : Text.quote(name) + ": ")
                    + "this list is too long. The limit is 1000 references or accesses, and 20,000"
                    + " of anything else");
      }
      if (!isField) {
        // An error in a list's item names the list, but an error in an object names its own field.
        children.add(value(in.hasToken(JsonToken.START_OBJECT) ? "" : name, offset, depth + 1));
        continue;
      }
      String field = in.currentName();
      checkQuotes(field);
      in.nextToken();
      Node value = value(field, offset, depth + 1);
      if (names.add(field)) {
        children.add(value);
      } else if (!errors.isFull()) {
        errors.add(
            source.error(offset, "twice", "the field " + Text.quote(field) + " is given twice"));
      }
    }
    return List.copyOf(children);
  }

  /** The current string or name must be in double quotes, on one line. */
  private void checkQuotes(String string) {
    int start = offset();
    if (source.text().charAt(start) != '"'
        || (string.indexOf('\n') >= 0 && !SyntaxErrors.isClosed(source.text(), start))) {
      throw new SyntaxErrors(source, source.text()).badString(start);
    }
  }
}
