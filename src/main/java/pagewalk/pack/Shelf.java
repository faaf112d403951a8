package pagewalk.pack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import pagewalk.text.DurableFiles;
import pagewalk.text.InputException;
import pagewalk.text.Spelling;
import pagewalk.text.Text;

/**
 * The folder of packs that a player has added with {@code pagewalk add}. Any pack that is dropped
 * into it counts too.
 */
public record Shelf(Path folder) {
  /** A pack that is now on the shelf, and whether it took the place of an earlier version. */
  public record Added(Pack pack, boolean replaced) {}

  /** The shelf that goes with a folder of saves. */
  public static Shelf in(Path saves) {
    return new Shelf(saves.resolve("packs"));
  }

  /** The folder, if it has been made. */
  public Optional<Path> existing() {
    return Optional.of(folder).filter(Files::isDirectory);
  }

  /** Copies a valid pack here, in place of any with its id. A broken one changes nothing. */
  public Added add(Path file) {
    String text = PackFile.text(file);
    Pack pack = PackReader.read(file.toString(), text);
    if (Library.isBuiltIn(pack.id())) {
      throw new InputException(
          "%s: a built-in pack has the id %s. Its author needs to choose another"
              .formatted(Text.clean(file.toString()), Text.quote(pack.id())));
    }
    List<Path> earlier = holding(pack.id());
    Path target = earlier.isEmpty() ? freeName(pack.id()) : earlier.get(0);
    try {
      DurableFiles.createFolders(folder);
      // A game that starts meanwhile sees the old pack or the new, and never half of one.
      Path part = folder.resolve("." + UUID.randomUUID() + ".part");
      try {
        DurableFiles.create(part, text);
        DurableFiles.move(
            part, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
      } finally {
        Files.deleteIfExists(part);
      }
    } catch (IOException e) {
      throw InputException.cannot("change this folder of packs", folder, e);
    }
    earlier.stream().skip(1).forEach(this::setAside);
    return new Added(pack, !earlier.isEmpty());
  }

  /** Takes a pack off the shelf. Its file is only renamed, since it may be the only copy. */
  public Path remove(String id) {
    List<Path> files = holding(id);
    if (files.isEmpty()) {
      List<String> ids = files().stream().map(Shelf::idOf).toList();
      throw new InputException(
          Library.isBuiltIn(id)
              ? Text.quote(id) + " is built in, and cannot be removed"
              : ids.isEmpty() ? "no pack has been added" : Spelling.unknown("added pack", id, ids));
    }
    return files.stream().map(this::setAside).toList().get(0);
  }

  private Path setAside(Path file) {
    try {
      return DurableFiles.move(
          file, Path.of(file + ".removed"), StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException e) {
      throw InputException.cannot("change this folder of packs", folder, e);
    }
  }

  private List<Path> files() {
    return existing().map(Library::files).orElse(List.of());
  }

  /** A file that is too broken to have an id goes by its name. */
  private List<Path> holding(String id) {
    return files().stream().filter(file -> idOf(file).equalsIgnoreCase(id)).toList();
  }

  private static String idOf(Path file) {
    String id = Draft.read(file).id();
    return id.isEmpty() ? String.valueOf(file.getFileName()).replaceFirst("(?i)\\.json$", "") : id;
  }

  private Path freeName(String id) {
    String stem =
        Text.ascii(id)
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]", "-")
            .replaceFirst("^(?=-|(con|prn|aux|nul|com\\d|lpt\\d)$)", "pack");
    return Stream.iterate(1, number -> number + 1)
        .map(number -> folder.resolve(stem + (number == 1 ? "" : "-" + number) + ".json"))
        .filter(path -> !Files.exists(path))
        .findFirst()
        .orElseThrow();
  }
}
