package pagewalk.input.json;

import java.util.Optional;
import java.util.function.Function;

/**
 * A field of a JSON object. This one declaration reads the field's value and describes it in the
 * schema.
 *
 * @param meaning what it means, in a sentence or two, for an author's editor
 * @param reader reads the value from the object that has the field
 */
public record Field<T>(
    String name, boolean required, Shape<?> shape, String meaning, Function<Node, T> reader) {
  public static <T> Field<T> required(String name, Shape<T> shape, String meaning) {
    return new Field<>(name, true, shape, meaning, owner -> shape.read(owner.field(name)));
  }

  public static <T> Field<Optional<T>> optional(String name, Shape<T> shape, String meaning) {
    return new Field<>(name, false, shape, meaning, owner -> owner.optional(name).map(shape::read));
  }

  /** A field that has the value {@code usual} if it is left out. */
  public static <T> Field<T> optional(String name, Shape<T> shape, T usual, String meaning) {
    return new Field<>(
        name, false, shape, meaning, owner -> owner.optional(name).map(shape::read).orElse(usual));
  }

  /**
   * The field's value in an object.
   *
   * @throws JsonException with the line and column, if the value is wrong or is required and
   *     missing
   */
  public T of(Node owner) {
    return reader.apply(owner);
  }

  public boolean isIn(Node owner) {
    return owner.optional(name).isPresent();
  }

  /** An error at this field or, if it was left out, at the object. */
  public JsonException error(Node owner, String message) {
    return at(owner).error(message);
  }

  /**
   * A field that only some objects need. The schema lets it be left out, but {@link #of} does not.
   */
  public static <T> Field<T> conditional(String name, Shape<T> shape, String meaning) {
    return new Field<>(name, false, shape, meaning, owner -> shape.read(owner.field(name)));
  }

  /** The field's value, or nothing if it is left out. */
  public Optional<T> find(Node owner) {
    return owner.optional(name).map(any -> of(owner));
  }

  /** Returns the field's node or, if the field was left out, the object's node. */
  public Node at(Node owner) {
    return owner.optional(name).orElse(owner);
  }

  /** A true-or-false field that is false if it is left out. */
  public static Field<Boolean> flag(String name, String meaning) {
    return optional(name, Shape.flag(), false, meaning);
  }
}
