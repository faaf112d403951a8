package pagewalk.pack;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import pagewalk.generate.GeneratedKind;
import pagewalk.json.Node;
import pagewalk.kinds.Kinds;
import pagewalk.puzzle.Limits;
import pagewalk.puzzle.Puzzle;
import pagewalk.puzzle.PuzzleKind;
import pagewalk.text.Decoding;
import pagewalk.text.InputException;
import pagewalk.text.Text;

/** Reads a pack. A pack with an error is refused, with a line for each broken puzzle. */
public final class PackReader {
  private static final int FORMAT = 1;
  private static final int MOST_ERRORS = 20;
  private static final List<String> PUZZLE_FIELDS =
      List.of("id", "kind", "title", "brief", "debrief", "hints", "topics");

  private PackReader() {}

  /** Reads a file, in whichever common encoding it was saved. */
  public static Pack read(Path file) {
    String name = Text.clean(file.toString());
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(Limits.PACK_BYTES + 1);
      if (bytes.length > Limits.PACK_BYTES) {
        throw new InputException(name + ": the pack is larger than 8 MB, the limit");
      }
      return read(name, Decoding.text(bytes));
    } catch (IOException e) {
      throw new InputException(name + ": " + InputException.reason(e));
    }
  }

  /** Reads a pack's text. Errors start with {@code name}. */
  public static Pack read(String name, String text) {
    Node root = Node.parse(name, text);
    Node format = root.field("format");
    if (format.integer(1, Integer.MAX_VALUE) > FORMAT) {
      throw format.error(
          "this pack has format "
              + format.text()
              + ", and this pagewalk reads format "
              + FORMAT
              + ". Upgrade pagewalk to play it");
    }
    root.allowOnly(List.of("format", "id", "title", "brief", "author", "puzzles", "$schema"));
    String id = id(root.field("id"));
    String title = root.text("title", id);
    return new Pack(id, title, root.text("brief", ""), puzzles(root.field("puzzles"), id, title));
  }

  private static List<Puzzle> puzzles(Node list, String packId, String packTitle) {
    if (list.items().isEmpty()) {
      throw list.error("the pack has no puzzles");
    }
    Map<String, Puzzle> puzzles = new LinkedHashMap<>();
    List<String> errors = new ArrayList<>();
    for (Node node : list.items()) {
      try {
        Puzzle puzzle = puzzle(node, packId, packTitle);
        if (puzzles.putIfAbsent(puzzle.id().toLowerCase(Locale.ROOT), puzzle) != null) {
          throw node.field("id")
              .error("an earlier puzzle is also called " + Text.quote(puzzle.id()));
        }
      } catch (InputException e) {
        errors.add(e.getMessage());
      }
      if (errors.size() == MOST_ERRORS) {
        break;
      }
    }
    if (!errors.isEmpty()) {
      throw new InputException(String.join("\n", errors));
    }
    return List.copyOf(puzzles.values());
  }

  /** Reads one puzzle, as it stands in a pack or in a save. */
  public static Puzzle puzzle(Node node, String packId, String packTitle) {
    PuzzleKind kind = kind(node);
    node.allowOnly(Stream.concat(PUZZLE_FIELDS.stream(), kind.fields().stream()).toList());
    String id = id(node.field("id"));
    return new Puzzle(
        packId,
        packTitle,
        id,
        kind,
        node.text("title", id),
        node.text("brief", ""),
        node.text("debrief", ""),
        texts(node, "hints"),
        texts(node, "topics").stream().map(topic -> topic.toLowerCase(Locale.ROOT)).toList(),
        kind.read(node),
        node.toJson());
  }

  static PuzzleKind kind(Node node) {
    return node.optional("generator").isPresent()
        ? new GeneratedKind()
        : Kinds.read(node.field("kind"));
  }

  private static List<String> texts(Node node, String field) {
    return node.optional(field).stream()
        .flatMap(value -> value.isList() ? value.items().stream() : Stream.of(value))
        .map(Node::text)
        .toList();
  }

  private static String id(Node node) {
    String id = node.text();
    if (!id.matches("[\\p{L}\\p{N}][\\p{L}\\p{N}._-]{0,63}")) {
      throw node.error(
          Text.quote(id)
              + " cannot be an id. Use up to 64 letters, digits and dashes, as in \"week-7\"");
    }
    return id;
  }
}
