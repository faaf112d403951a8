package pagewalk.input.json;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pagewalk.text.Spelling;

/** The shapes of objects. */
public final class ObjectShape {
  private static final Field<?> COMMENT =
      Field.optional("comment", Shape.any(), "A note to yourself. It is never shown.");

  private ObjectShape() {}

  /** An object with these fields and no others. */
  public static Shape<Node> of(List<Field<?>> fields) {
    return new Shape<>(
            () -> describing(Stream.concat(fields.stream(), Stream.of(COMMENT)).toList()),
            node -> {
              node.allowFields(fields);
              return node;
            },
            (node, errors) -> check(node, fields, true, errors))
        .with("additionalProperties", () -> false);
  }

  /**
   * An object whose other fields depend on the value of one key field.
   *
   * @param common the fields of every case, the first of which is the key
   * @param cases the other fields for each value of the key, with "" for a key that is left out
   */
  public static Shape<Node> cases(List<Field<?>> common, Map<String, List<Field<?>>> cases) {
    String key = common.get(0).name();

    List<String> everyName =
        Stream.concat(common.stream(), cases.values().stream().flatMap(List::stream))
            .map(Field::name)
            .distinct()
            .toList();
    return new Shape<>(
        () -> schemaOfCases(common, cases),
        node -> node,
        (node, errors) -> {
          // A misspelt key or value still selects the fields to check, if it is close enough.
          List<String> words = cases.keySet().stream().filter(word -> !word.isEmpty()).toList();
          Predicate<Node> isKey =
              field -> Spelling.nearest(field.name(), everyName).equals(Optional.of(key));
          Optional<List<Field<?>>> own =
              node.optional(key)
                  .or(() -> node.fields().stream().filter(isKey).findFirst())
                  .map(
                      word ->
                          errors.read(word::text).flatMap(text -> Spelling.nearest(text, words)))
                  .orElse(Optional.of(""))
                  .map(cases::get);
          return check(
              node,
              Stream.concat(common.stream(), own.stream().flatMap(List::stream)).toList(),
              own.isPresent(),
              errors);
        });
  }

  private static JsonObject schemaOfCases(
      List<Field<?>> common, Map<String, List<Field<?>>> cases) {
    JsonObject schema = describing(Stream.concat(common.stream(), Stream.of(COMMENT)).toList());
    JsonArray branches = new JsonArray();
    cases.forEach(
        (word, own) -> {
          List<String> names =
              Stream.of(common, own, List.<Field<?>>of(COMMENT))
                  .flatMap(List::stream)
                  .map(Field::name)
                  .toList();
          JsonObject then =
              Json.object(describing(own), Json.field("propertyNames", Json.field("enum", names)));
          branches.add(
              Json.object(
                  Json.field("if", condition(common.get(0).name(), word)),
                  Json.field("then", then)));
        });
    schema.add("allOf", branches);
    return schema;
  }

  /** One shape if the object has this field, and another if it has not. */
  public static Shape<Node> having(Field<?> field, Shape<?> with, Shape<?> without) {
    // The schema lists the field outside both branches, so editors offer it before it is typed.
    return new Shape<>(
        () ->
            Json.object(
                describing(List.of(field)),
                Json.field("if", requiring(field.name())),
                Json.field("then", with.schema()),
                Json.field("else", without.schema())),
        node -> node,
        (node, errors) -> {
          List<String> name = List.of(field.name());
          boolean has =
              node.fields().stream()
                  .anyMatch(
                      each -> !each.isNull() && Spelling.misspelt(each.name(), name).isPresent());
          return (has ? with : without).check(node, errors);
        });
  }

  private static JsonObject requiring(String field) {
    return Json.field("required", List.of(field));
  }

  private static JsonObject condition(String key, String word) {
    if (word.isEmpty()) {
      return Json.field("not", requiring(key));
    }
    record Word(String description, String pattern) {}
    Word value = new Word("When it is \"" + word + "\".", Shape.anyCase(List.of(word)));
    return Json.object(requiring(key), Json.field("properties", Json.field(key, value)));
  }

  private static JsonObject describing(List<Field<?>> fields) {
    JsonObject properties = new JsonObject();
    for (Field<?> field : fields) {
      properties.add(
          field.name(),
          Json.object(Json.field("description", field.meaning()), field.shape().schema()));
    }
    record Described(String type, JsonObject properties, @Nullable List<String> required) {}
    List<String> required = fields.stream().filter(Field::required).map(Field::name).toList();
    return Json.object(new Described("object", properties, required.isEmpty() ? null : required));
  }

  /** Checks an object's fields. If {@code complete} is set, no other fields are allowed. */
  private static Node check(Node node, List<Field<?>> fields, boolean complete, Errors errors) {
    List<String> names = fields.stream().map(Field::name).toList();
    Map<String, Node> kept = new LinkedHashMap<>();
    for (Node child : node.fields()) {
      if (!complete || !child.isUnknownField(names)) {
        kept.put(child.name(), child);
      } else if (!errors.isFull()) {
        errors.add(child.unknownField(names));
        Spelling.nearest(child.name(), names)
            .ifPresent(meant -> kept.putIfAbsent(meant, child.renamed(meant)));
      }
    }
    for (Field<?> field : fields) {
      Node child = kept.get(field.name());
      if (child != null && !child.isNull()) {
        kept.put(field.name(), field.shape().check(child, errors));
      } else if (field.required()) {
        errors.add(node.missing(field.name(), field.meaning().replaceFirst("\\.( .*)?$", "")));
      }
    }
    return node.holding(List.copyOf(kept.values()));
  }
}
