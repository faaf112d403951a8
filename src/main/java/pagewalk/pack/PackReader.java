package pagewalk.pack;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import pagewalk.input.json.Node;
import pagewalk.kinds.Kinds;
import pagewalk.kinds.common.CommonFields;
import pagewalk.pack.generate.GeneratedKind;
import pagewalk.puzzle.Flaw;
import pagewalk.puzzle.Marks;
import pagewalk.puzzle.Puzzle;
import pagewalk.puzzle.PuzzleKind;
import pagewalk.puzzle.Variant;
import pagewalk.puzzle.course.Course;
import pagewalk.text.Lazy;
import pagewalk.text.Text;

/** Reads a pack. A pack with an error is refused, with a line for each error. */
public final class PackReader {
  private static final int FORMAT = 1;

  private PackReader() {}

  /** Reads a file, in whichever common encoding it was saved. */
  public static Pack read(Path file) {
    return Draft.read(file).pack();
  }

  /** Reads a pack's text. Errors start with {@code name}. */
  public static Pack read(String name, String text) {
    return Draft.read(name, text).pack();
  }

  /** Refuses a pack from a newer pagewalk, whose other fields cannot be judged. */
  static void checkFormat(Node root) {
    Node format = root.field("format");
    if (format.integer(1, Integer.MAX_VALUE) > FORMAT) {
      throw format.error(
          "this pack has format %s, and this pagewalk reads format %s. Upgrade pagewalk to play it"
              .formatted(format.text(), FORMAT));
    }
  }

  /** Reads one puzzle, and checks it. */
  public static Puzzle puzzle(Node node, String packId, String packTitle) {
    PuzzleKind kind = kind(node);
    node.allowFields(
        Stream.concat(PackSchema.EVERY_PUZZLE.stream(), kind.schema().stream()).toList());
    String id = id(node.field("id"));
    Flaw.onPurpose(node);
    Puzzle.Script script = script(node);
    node.optional("marks").ifPresent(Marks::read);
    node.optional("course").ifPresent(course -> course.oneOf(Course.ids()));
    LongFunction<Variant> variants = kind.variants(node);
    return new Puzzle(packId, packTitle, id, kind, node.text("title", id), () -> script, variants);
  }

  private static Puzzle.Script script(Node node) {
    return new Puzzle.Script(
        node.text("brief", ""),
        node.text("debrief", ""),
        texts(node, "hints"),
        texts(node, "topics").stream().map(topic -> topic.toLowerCase(Locale.ROOT)).toList(),
        node.toJson().getAsJsonObject());
  }

  private static PuzzleKind kind(Node node) {
    return node.optional("generator").isPresent()
        ? new GeneratedKind()
        : Kinds.read(node.field("kind"));
  }

  private static List<String> texts(Node node, String field) {
    return node.optional(field).stream()
        .flatMap(value -> CommonFields.oneOrMore(value).stream())
        .map(Node::prose)
        .toList();
  }

  static String id(Node node) {
    String id = node.text();
    if (!id.matches("[\\p{L}\\p{N}][\\p{L}\\p{N}._-]{0,63}")) {
      throw node.error(
          Text.quote(id)
              + " cannot be an id. Use up to 64 letters, digits and dashes, as in \"week-7\"");
    }
    return id;
  }

  /**
   * A saved puzzle with the variant that was saved with it. The rest of {@code spec} is read only
   * if another variant is drawn.
   */
  public static Puzzle saved(
      JsonObject spec, String packId, String packTitle, long seed, JsonObject problem) {
    return unchecked(Node.parse("the saved copy", spec.toString()), packId, packTitle)
        .with(seed, Kinds.variant(problem));
  }

  /**
   * A puzzle that is known to be valid. Reading its problem may run a search, so that is put off.
   */
  public static Puzzle unchecked(Node node, String packId, String packTitle) {
    PuzzleKind kind = kind(node);
    String id = node.field("id").text();
    Supplier<LongFunction<Variant>> variants = new Lazy<>(() -> kind.variants(node));
    String title = node.text("title", id);
    Supplier<Puzzle.Script> script = new Lazy<>(() -> script(node));
    return new Puzzle(
        packId, packTitle, id, kind, title, script, seed -> variants.get().apply(seed));
  }
}
