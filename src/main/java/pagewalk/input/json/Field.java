package pagewalk.input.json;

/** A field of an object, with what it means in a sentence or two. */
public record Field(String name, boolean required, Shape shape, String meaning) {
  public static Field required(String name, Shape shape, String meaning) {
    return new Field(name, true, shape, meaning);
  }

  public static Field optional(String name, Shape shape, String meaning) {
    return new Field(name, false, shape, meaning);
  }
}
