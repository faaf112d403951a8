package pagewalk.input.json;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * What a value may look like, taken by itself. One description serves twice: as JSON Schema for
 * editors, and to find every misshapen value where a reader would stop at the first.
 */
public final class Shape {
  private static final String SIZE =
      "^ *(0[xX][0-9a-fA-F_ ]+|0[bB][01_ ]+|[0-9][0-9_,"
          + " ]*(\\.0+|[kKmMgG]([iI]?[bB])?|[bB](ytes?)?)?) *$";

  private final JsonObject schema;
  private final BiFunction<Node, Errors, Node> checker;

  Shape(JsonObject schema, BiFunction<Node, Errors, Node> checker) {
    this.schema = schema;
    this.checker = checker;
  }

  /** The JSON Schema, draft 7. */
  public JsonObject schema() {
    return schema.deepCopy();
  }

  /** Adds every error, and gives the value with misspelt fields mended and unknown ones dropped. */
  public Node check(Node node, Errors errors) {
    return errors.isFull() ? node : errors.read(() -> checker.apply(node, errors)).orElse(node);
  }

  private static Shape leaf(Consumer<Node> reader, String... types) {
    return new Shape(
        Json.field("type", types),
        (node, errors) -> {
          reader.accept(node);
          return node;
        });
  }

  /** The same, with one more keyword in its schema. */
  Shape with(String keyword, Object value) {
    return new Shape(Json.object(schema, Json.field(keyword, value)), checker);
  }

  /** Text for people. */
  public static Shape text() {
    return leaf(Node::prose, "string", "number");
  }

  /** Text that this reader must take. Editors offer the examples. */
  public static Shape text(Consumer<Node> reader, List<String> examples) {
    return leaf(reader, "string", "number").with("examples", examples);
  }

  /** Text in a little language that only the kind's reader knows. */
  public static Shape like(String... examples) {
    return text(Node::text, List.of(examples));
  }

  /** Anything at all. */
  public static Shape any() {
    return new Shape(new JsonObject(), (node, errors) -> node);
  }

  public static Shape flag() {
    return leaf(Node::bool, "boolean", "string", "integer")
        .with("pattern", anyCase(List.of("true", "false", "yes", "no", "0", "1")))
        .with("minimum", 0)
        .with("maximum", 1);
  }

  /** A number of up to 64 bits. */
  public static Shape unsigned() {
    return number(Node::unsigned, 0);
  }

  public static Shape whole(int least, int most) {
    return number(node -> node.integer(least, most), least).with("maximum", most);
  }

  /** A number that may have decimals, which {@code reader} checks. */
  public static Shape decimal(Consumer<Node> reader) {
    return leaf(reader, "number", "string");
  }

  private static Shape number(Consumer<Node> reader, int least) {
    return leaf(reader, "integer", "string").with("minimum", least).with("pattern", SIZE);
  }

  public static Shape word(String... words) {
    return word(List.of(words));
  }

  /** One of these lower-case words, in any case. */
  public static Shape word(List<String> words) {

    boolean numeric = words.stream().anyMatch(word -> word.matches("\\d+"));
    Shape shape =
        numeric
            ? leaf(node -> node.oneOf(words), "string", "integer")
            : leaf(node -> node.oneOf(words), "string");
    return shape.with(
        "anyOf", List.of(Json.field("enum", words), Json.field("pattern", anyCase(words))));
  }

  /** A list of these. */
  public Shape list() {
    return new Shape(
        Json.object(Json.field("type", "array"), Json.field("items", schema)),
        (node, errors) ->
            node.holding(node.items().stream().map(item -> check(item, errors)).toList()));
  }

  /** The same to an editor, but checked by this reader. */
  public Shape checkedBy(Consumer<Node> reader) {
    return new Shape(
        schema,
        (node, errors) -> {
          reader.accept(node);
          return node;
        });
  }

  /** One of these, or a list of them. */
  public Shape orList() {
    Shape list = list();
    return either(list, (node, errors) -> (node.isList() ? list : this).check(node, errors));
  }

  /** This or the other, as the reader judges. */
  public Shape or(Shape other, Consumer<Node> reader) {
    return either(other, checker).checkedBy(reader);
  }

  private Shape either(Shape other, BiFunction<Node, Errors, Node> both) {
    return new Shape(Json.field("anyOf", List.of(schema, other.schema)), both);
  }

  /** An object with any names, and values like this. */
  public Shape byName() {
    return new Shape(
        Json.object(Json.field("type", "object"), Json.field("additionalProperties", schema)),
        (node, errors) -> {
          node.fields().stream()
              .filter(field -> field.isUnknownField(List.of()))
              .forEach(field -> check(field, errors));
          return node;
        });
  }

  public static Shape object(Field... fields) {
    return ObjectShape.of(List.of(fields));
  }

  /** A pattern for any of these words. JSON Schema has no flag for ignoring case. */
  static String anyCase(List<String> words) {
    return Pattern.compile("[a-z]")
        .matcher(String.join("|", words))
        .replaceAll(letter -> "[" + letter.group() + letter.group().toUpperCase(Locale.ROOT) + "]")
        .transform(choices -> "^ *(" + choices + ") *$");
  }

  /** One of these, or an object of that shape. */
  public Shape orObject(Shape object) {
    return either(object, (node, errors) -> (node.isObject() ? object : this).check(node, errors));
  }
}
