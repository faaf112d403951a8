package pagewalk.pack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pagewalk.input.json.Node;
import pagewalk.machine.policy.Policies;
import pagewalk.puzzle.Puzzle;
import pagewalk.text.FileStamp;
import pagewalk.text.InputException;
import pagewalk.text.Resources;
import pagewalk.text.Text;

/**
 * The built-in packs and the user's. A broken pack is reported, and never stops the others. A
 * library never changes, so any number of games can share one.
 */
public final class Library {
  /** A pack file as last read: its last valid pack, and its current error if it has one. */
  private record Reading(FileStamp stamp, Optional<Pack> pack, Optional<String> problem) {}

  /**
   * The built-in packs, loaded once by whichever thread asks first. Reading a problem may run a
   * search, so each is read when first played. Tests validate these packs, so startup does not.
   */
  private static final class BuiltIn {
    static final List<Pack> ALL = Section.BUILT_IN.keySet().stream().map(BuiltIn::read).toList();

    private static Pack read(String id) {
      Node root = Node.parse(id + ".json", Resources.text("puzzles/" + id + ".json"));
      String title = PackReader.PACK_TITLE.of(root).orElse(id);
      List<Puzzle> puzzles =
          root.items("puzzles").stream()
              .map(node -> PackReader.unchecked(node, id, title))
              .toList();
      return new Pack(id, title, PackReader.PACK_BRIEF.of(root), puzzles);
    }
  }

  private final List<Path> places;
  private final Map<Path, Reading> readings = new LinkedHashMap<>();
  private final List<Pack> packs;
  private final List<String> problems = new ArrayList<>();

  /** The built-in packs, then those in these folders or files. */
  public Library(List<Path> places) {
    this(List.copyOf(places), Map.of());
  }

  private Library(List<Path> places, Map<Path, Reading> earlier) {

    this.places = places;
    this.packs = new ArrayList<>(BuiltIn.ALL);
    for (Path place : places) {
      files(place).forEach(file -> readings.computeIfAbsent(file, f -> read(f, earlier.get(f))));
    }
    // A new file whose id is already in use must not replace the older pack.
    Stream.concat(earlier.keySet().stream(), readings.keySet().stream())
        .distinct()
        .filter(readings::containsKey)
        .toList()
        .forEach(this::add);
  }

  /**
   * Starts to load the built-in packs and the policies on another core, for a game that will soon
   * want them.
   */
  public static void prefetch() {
    Thread thread =
        new Thread("packs") {
          @Override
          public void run() {
            Objects.requireNonNull(BuiltIn.ALL);
            Objects.requireNonNull(Policies.names());
          }
        };
    thread.setDaemon(true);
    thread.start();
  }

  /** Returns a library reread from disk. A file that is now invalid keeps its last valid pack. */
  public Library reloaded() {
    return new Library(places, readings);
  }

  /** Whether a built-in pack has this id. */
  public static boolean isBuiltIn(String id) {
    return Section.BUILT_IN.keySet().stream().anyMatch(id::equalsIgnoreCase);
  }

  /** Returns the pack files in a folder, or the path itself if it is a file. */
  public static List<Path> files(Path place) {
    if (Files.isRegularFile(place)) {
      return List.of(place);
    }
    try (Stream<Path> files = Files.list(place)) {
      // Editors and macOS leave hidden companions, such as ._pack.json, beside real files.
      String name = "(?is)[^.].*(?<!\\.schema)\\.json";
      return files
          .filter(file -> String.valueOf(file.getFileName()).matches(name))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw InputException.cannot("read this folder of packs", place, e);
    }
  }

  private static Reading read(Path file, @Nullable Reading earlier) {
    FileStamp stamp = FileStamp.of(file);
    if (earlier != null && earlier.stamp().equals(stamp)) {
      return earlier;
    }
    try {
      return new Reading(stamp, Optional.of(PackReader.read(file)), Optional.empty());
    } catch (InputException e) {
      Optional<Pack> lastGood = earlier == null ? Optional.empty() : earlier.pack();
      return new Reading(stamp, lastGood, Optional.ofNullable(e.getMessage()));
    }
  }

  private void add(Path file) {
    // Move the entry to the end of the map, so that the next reload knows which file came first.
    Reading reading = Objects.requireNonNull(readings.remove(file));
    readings.put(file, reading);
    reading.problem().ifPresent(problems::add);
    if (reading.pack().isEmpty()) {
      return;
    }
    Pack pack = reading.pack().get();
    if (packs.stream().anyMatch(other -> other.id().equalsIgnoreCase(pack.id()))) {
      problems.add(
          "%s: another pack already has the id %s"
              .formatted(Text.clean(file.toString()), Text.quote(pack.id())));
    } else {
      packs.add(pack);
    }
  }

  public List<Pack> packs() {
    return List.copyOf(packs);
  }

  /** An error message for each file that could not be used in its current state. */
  public List<String> problems() {
    return List.copyOf(problems);
  }
}
