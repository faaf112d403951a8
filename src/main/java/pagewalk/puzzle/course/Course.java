package pagewalk.puzzle.course;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pagewalk.input.json.Node;
import pagewalk.machine.mmu.Architecture;
import pagewalk.text.Resources;
import pagewalk.text.Text;

/**
 * A book or an exam: its conventions, its terms, and the topics that it asks about.
 *
 * @param also other names for the course
 * @param machine the id of the real machine that it teaches, if it has one
 * @param usual its most common topics, which an exam uses before the {@code others}
 * @param labels its term for each table heading or address field
 * @param phrases its replacements for the game's terms, in sentences
 */
public record Course(
    String id,
    String title,
    List<String> also,
    @Nullable String machine,
    Map<String, String> conventions,
    List<String> usual,
    List<String> others,
    Map<String, String> labels,
    Map<String, String> phrases) {
  public static final String NONE = "none";
  public static final List<Course> ALL =
      Node.parse("courses.json", Resources.text("courses.json")).items().stream()
          .map(course -> course.bind(Course.class))
          .toList();

  /** The course that a word names, however it is spelt. */
  public static Optional<Course> named(String word) {
    String letters = Text.fold(word).replaceAll("[^a-z0-9]", "");
    return ALL.stream()
        .filter(course -> course.id.equals(letters) || course.also.contains(letters))
        .findFirst();
  }

  public List<String> topics() {
    return Stream.concat(usual.stream(), others.stream()).toList();
  }

  public Optional<Architecture> architecture() {
    return Optional.ofNullable(machine).map(id -> Architecture.named(id).orElseThrow());
  }

  /** The course that a puzzle names in its field {@code course}. */
  public static Optional<Course> of(JsonObject puzzle) {
    return puzzle.get("course") instanceof JsonPrimitive name
        ? named(name.getAsString())
        : Optional.empty();
  }

  public static List<String> ids() {
    return ALL.stream().map(Course::id).toList();
  }
}
